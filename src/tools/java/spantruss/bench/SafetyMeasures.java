package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.report;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import spantruss.bench.Trial.Run;
import spantruss.job.Bytes;

/** What the procedures ask of the server: heap, and the time to stop. */
final class SafetyMeasures {

    private SafetyMeasures() {}

    static void memory(Trial trial) {
        Run estimate = trial.run(call("maximal.estimate"));
        long peak = peak(trial, call("maximal.stats"));
        report(
                "peak heap",
                "%s, %.1f bytes a relationship",
                Bytes.readable(peak),
                (double) peak / estimate.number("relationshipCount"));
        report(
                "estimate",
                "%.2f to %.2f times the peak",
                (double) estimate.number("bytesMin") / peak,
                (double) estimate.number("bytesMax") / peak);
        report(
                "peak with relationships",
                "%s for the first row; estimated: %s",
                Bytes.readable(
                        peak(trial, call("maximal") + " YIELD relationships RETURN size(relationships) LIMIT 1")),
                estimate.rows().get(0).get("requiredMemory"));
    }

    /** What full collections, forced all through a call, find alive beyond the idle server's own. */
    static long peak(Trial trial, String query) {
        long idle = liveHeap();
        CompletableFuture<Run> running = CompletableFuture.supplyAsync(() -> trial.run(query));
        long peak = 0;
        while (!running.isDone()) {
            peak = Math.max(peak, liveHeap() - idle);
            pause(15);
        }
        running.join();
        return peak;
    }

    /** Terminates each kind of call as a phase begins and a tenth into it, and reports the longer wait. */
    static void cancel(Trial trial) {
        trial.run(call("maximal.stats"));
        for (String phase : List.of("loading", "sorting", "mining")) {
            reportStop(trial, "bounded, " + phase, call("maximal.stats"), phase);
        }
        for (String algorithm : List.of("heuristic", "streaming", "baseline", "naive")) {
            reportStop(trial, algorithm, call("maximal.stats", "algorithm: '" + algorithm + "'"), "mining");
        }
        reportStop(trial, "communities", call("communities.stats"), "mining");
        for (String phase : List.of("joining", "weighing", "scoring")) {
            reportStop(trial, "groups, " + phase, call("groups.stats"), phase);
        }
        for (String phase : List.of(
                "listing occasions",
                "comparing",
                "adding up",
                "shuffling",
                "finding preferred",
                "arranging shares",
                "trimming")) {
            reportStop(trial, "teams, " + phase, call("teams.stats"), phase);
        }
        for (String phase : List.of("leaving out", "arranging occasions", "confirming", "weighing circles")) {
            reportStop(trial, "teams, " + phase, call("teams.stats", "confirmed: true"), phase);
        }
        reportStop(trial, "teams, testing for luck", call("teams") + " YIELD pValue", "testing");
        reportStop(trial, "finding pairs", call("pairs.stats"), "finding pairs");
        // This phase is a single step, and so never shows a tenth.
        report("stopping ordering pairs", "%.0f ms", millisToStop(trial, call("pairs.stats"), ".*: ordering pairs.*"));
        reportStop(trial, "batched write", call("maximal.write", StoreMeasures.BATCHED), "writing");
        trial.run("CALL spantruss.drop('spanTruss', {" + StoreMeasures.BATCHED + "})");
    }

    private static void reportStop(Trial trial, String name, String query, String phase) {
        double longest = Stream.of(".*", ".* [1-9]\\d%")
                .mapToDouble(progress -> millisToStop(trial, query, ".*: " + phase + ".*" + progress))
                .max()
                .orElseThrow();
        report("stopping " + name, "%.0f ms at most", longest);
    }

    private static double millisToStop(Trial trial, String query, String status) {
        Transaction tx = trial.db().beginTx();
        KernelTransaction kernel = ((InternalTransaction) tx).kernelTransaction();
        CompletableFuture<Void> running =
                CompletableFuture.runAsync(() -> tx.execute(query).resultAsString());
        while (!running.isDone() && !kernel.statusDetails().matches(status)) {
            pause(1);
        }
        long terminated = System.nanoTime();
        tx.terminate();
        boolean wasCutShort =
                running.handle((unused, failure) -> failure != null).join();
        double millis = (System.nanoTime() - terminated) / 1e6;
        tx.close();
        if (!wasCutShort) {
            throw new IllegalStateException("The call ended before it could be stopped. Use a larger workload.");
        }
        return millis;
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
