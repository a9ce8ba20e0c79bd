package spantruss.bench;

import static spantruss.bench.Trial.call;
import static spantruss.bench.Trial.check;
import static spantruss.bench.Trial.report;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.neo4j.graphdb.Transaction;
import spantruss.bench.Trial.Run;
import spantruss.job.Bytes;
import spantruss.server.MemoryAccount;

/** What the procedures ask of the server: heap, large writes, and the time to stop. */
final class SafetyMeasures {
    private static final String BATCHED = "batchSize: 20000";

    private SafetyMeasures() {}

    /** The peak is what full collections, forced all through a call, find alive beyond the idle server's own. */
    static void memory(Trial trial) {
        Run estimate = trial.run(call("maximal.estimate"));
        long idle = liveHeap();
        CompletableFuture<Run> running = CompletableFuture.supplyAsync(() -> trial.run(call("maximal.stats")));
        long peak = 0;
        long charged = 0;
        while (!running.isDone()) {
            peak = Math.max(peak, liveHeap() - idle);
            charged = Math.max(charged, MemoryAccount.heldByAllCalls());
            pause(15);
        }
        report(
                "peak heap",
                "%s, %.1f bytes a relationship; %s charged",
                Bytes.readable(peak),
                (double) peak / running.join().number("relationshipCount"),
                Bytes.readable(charged));
        report(
                "estimate",
                "%.2f to %.2f times the peak",
                (double) estimate.number("bytesMin") / peak,
                (double) estimate.number("bytesMax") / peak);
    }

    static void write(Trial trial) {
        for (String what : List.of("first write", "write of unchanged data")) {
            Run run = trial.run(call("maximal.write", BATCHED));
            report(what, "%,.0f ms, %,d relationships updated", run.millis(), run.number("relationshipsUpdated"));
        }
        Run drop = trial.run("CALL spantruss.drop('spanTruss', {" + BATCHED + "})");
        report("drop", "%,.0f ms, %,d relationships updated", drop.millis(), drop.number("relationshipsUpdated"));
        check(trial.run("MATCH ()-[r:E]->() RETURN count(r.spanTruss) AS left").number("left") == 0, "no mark is left");
    }

    /** Terminates each kind of call at moments spread over its run, and reports the longest wait. */
    static void cancel(Trial trial) {
        double whole = trial.run(call("maximal.stats")).millis();
        Map<String, String> calls = new LinkedHashMap<>();
        for (String algorithm : List.of("bounded", "heuristic", "streaming", "baseline", "naive")) {
            calls.put(algorithm, call("maximal.stats", "algorithm: '" + algorithm + "'"));
        }
        calls.put("communities", call("communities.stats"));
        calls.put("batched write", call("maximal.write", BATCHED));
        calls.forEach((name, query) -> {
            double longest = 0;
            for (double share : name.equals("bounded")
                    ? new double[] {0.1, 0.4, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95}
                    : new double[] {1.2, 2, 3}) {
                longest = Math.max(longest, millisToStop(trial, query, (long) (share * whole)));
            }
            report("stopping " + name, "%.0f ms at most", longest);
        });
        trial.run("CALL spantruss.drop('spanTruss', {" + BATCHED + "})");
    }

    private static double millisToStop(Trial trial, String query, long afterMillis) {
        Transaction tx = trial.db().beginTx();
        CompletableFuture<Long> ended = CompletableFuture.runAsync(() -> {
                    try (tx) {
                        tx.execute(query).resultAsString();
                    }
                })
                .handle((unused, failure) -> System.nanoTime());
        pause(afterMillis);
        long terminated = System.nanoTime();
        tx.terminate();
        return (ended.join() - terminated) / 1e6;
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
