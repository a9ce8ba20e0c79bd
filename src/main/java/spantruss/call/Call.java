package spantruss.call;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.job.Job;
import spantruss.mining.MiningRequest;
import spantruss.mining.ResultDetail;
import spantruss.peeling.Cohesion;
import spantruss.peeling.Cores;
import spantruss.peeling.Trusses;
import spantruss.server.Column;
import spantruss.server.Server;
import spantruss.server.ServerHost;
import spantruss.store.write.HistoryChangedException;
import spantruss.time.Grid;

/** One procedure call, from its arguments until its last row is read or abandoned. */
public record Call(Server server, String procedure, Config config, Job job) {
    private static final int DEFAULT_CONCURRENCY_LIMIT = 4;
    private static final int MOST_CONCURRENCY = 64;

    private enum CohesionName {
        TRUSS,
        CORE
    }

    /**
     * Checks the config keys and runs the body. The memory that the call has reserved is released when the body throws,
     * or else when Neo4j closes the returned stream.
     */
    public static <T> Stream<T> run(
            Server server,
            String procedure,
            @Nullable Map<String, Object> settings,
            Set<Key> keys,
            Function<Call, Stream<T>> body) {
        Config config = new Config(settings, keys, procedure);
        int cores = Math.min(DEFAULT_CONCURRENCY_LIMIT, Runtime.getRuntime().availableProcessors());
        int concurrency =
                keys.contains(Key.CONCURRENCY) ? (int) config.integer(Key.CONCURRENCY, cores, 1, MOST_CONCURRENCY) : 1;
        ServerHost host =
                new ServerHost(server, procedure, MemoryAdvice.of(procedure, keys, server.yielded()), System::nanoTime);
        try {
            return body.apply(new Call(server, procedure, config, new Job(host, concurrency)))
                    .onClose(host::close);
        } catch (HistoryChangedException byAnotherWrite) {
            host.close();
            return run(server, procedure, settings, keys, body);
        } catch (RuntimeException | Error e) {
            host.close();
            throw e;
        }
    }

    Cohesion cohesion() {
        return config.has(Key.COHESION) && config.choice(Key.COHESION, CohesionName.TRUSS) == CohesionName.CORE
                ? Cores.INSTANCE
                : Trusses.INSTANCE;
    }

    /**
     * Reads {@code minK} and {@code minWindows}. For communities, the lowest allowed {@code minK} is 3 instead of 2
     * (for cores, 2 instead of 1), because at the lower k any single edge would count as a community.
     */
    MiningRequest request(boolean ofCommunities, ResultDetail detail) {
        int leastK = ofCommunities ? cohesion().leastCommunityK() : cohesion().leastK();
        return new MiningRequest(
                (int) config.integer(Key.MIN_K, leastK, leastK, Integer.MAX_VALUE),
                config.integer(Key.MIN_WINDOWS, 1, 1, Grid.MAX_WINDOW),
                detail,
                cohesion());
    }

    /** How much the miner has to keep of each truss for the yielded columns: its edges, its nodes, or only counts. */
    ResultDetail yieldedDetail() {
        if (server.yielded().has(Column.RELATIONSHIPS)) {
            return ResultDetail.EDGES;
        }
        return server.yielded().has(Column.NODES) ? ResultDetail.NODES : ResultDetail.COUNTS;
    }

    static long millisSince(long nanoTime) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanoTime);
    }
}
