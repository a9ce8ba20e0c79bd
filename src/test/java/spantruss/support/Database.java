package spantruss.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.internal.id.IdController;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import spantruss.config.Refusals;
import spantruss.procedures.CommunityProcedures;
import spantruss.procedures.GroupProcedures;
import spantruss.procedures.MaximalProcedures;
import spantruss.procedures.PairProcedures;
import spantruss.procedures.ReportProcedures;
import spantruss.procedures.SpanProcedures;
import spantruss.procedures.StoredProcedures;
import spantruss.procedures.SuggestProcedures;
import spantruss.procedures.TeamProcedures;
import spantruss.procedures.VersionFunction;

/** A real Neo4j in this JVM, with the plugin's procedures. */
public final class Database implements AutoCloseable {
    private static Database shared;

    private final Neo4j neo4j;

    public Database() {
        Neo4jBuilder builder = Neo4jBuilders.newInProcessBuilder()
                .withDisabledServer()
                .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .withConfig(GraphDatabaseSettings.pagecache_memory, 256L << 20)
                .withConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .withConfig(GraphDatabaseSettings.transaction_monitor_check_interval, Duration.ofMillis(100))
                .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .withFunction(VersionFunction.class);
        Stream.of(
                        SuggestProcedures.class,
                        TeamProcedures.class,
                        PairProcedures.class,
                        ReportProcedures.class,
                        GroupProcedures.class,
                        MaximalProcedures.class,
                        CommunityProcedures.class,
                        SpanProcedures.class,
                        StoredProcedures.class)
                .forEach(builder::withProcedure);
        neo4j = builder.build();
    }

    /** The database that tests share, emptied. */
    public static synchronized Database empty() {
        if (shared == null) {
            shared = new Database();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        shared.service().executeTransactionally("MATCH (n) DETACH DELETE n");
        return shared;
    }

    public static List<Map<String, Object>> rows(Transaction tx, String query, Map<String, Object> parameters) {
        return tx.execute(query, parameters).stream().toList();
    }

    public static String messageOf(Throwable thrown) {
        assertThat(thrown).as("the call should have failed").isNotNull();
        return thrown.getMessage();
    }

    public GraphDatabaseService service() {
        return neo4j.defaultDatabaseService();
    }

    public Transaction begin() {
        return service().beginTx();
    }

    public List<Map<String, Object>> run(String query) {
        return run(query, Map.of());
    }

    public List<Map<String, Object>> run(String query, Map<String, Object> parameters) {
        List<Map<String, Object>> rows = service()
                .executeTransactionally(
                        query, parameters, result -> result.stream().toList());
        reuseFreedIds();
        return rows;
    }

    // Neo4j does this on a timer. Doing it at once makes ids that are out of creation order the rule, not a rare
    // chance.
    private void reuseFreedIds() {
        dependency(IdController.class).maintenance();
    }

    public <T> T dependency(Class<T> type) {
        return ((GraphDatabaseAPI) service()).getDependencyResolver().resolveDependency(type);
    }

    public Map<String, Object> row(String query) {
        List<Map<String, Object>> rows = run(query);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    /** The only value of the only row. */
    public Object value(String query) {
        return row(query).values().iterator().next();
    }

    /** Each row as its values in the order of the columns, separated by spaces. */
    public List<String> lines(String query) {
        return lines(query, Map.of());
    }

    public List<String> lines(String query, Map<String, Object> parameters) {
        return service().executeTransactionally(query, parameters, result -> {
            List<String> columns = result.columns();
            return result.stream()
                    .map(row -> columns.stream()
                            .map(column -> show(row.get(column)))
                            .collect(Collectors.joining(" ")))
                    .toList();
        });
    }

    public String failure(String query) {
        return failure(query, Map.of());
    }

    public String failure(String query, Map<String, Object> parameters) {
        return messageOf(catchThrowable(() -> run(query, parameters)));
    }

    /** Creates nodes {@code (:N {id})} for the ids from {@code first} on, all tied to each other at each of the times. */
    public void clique(int first, int size, long... times) {
        run("""
                UNWIND range($first, $first + $size - 1) AS id MERGE (n:N {id: id})
                WITH collect(n) AS members UNWIND members AS a UNWIND members AS b
                WITH a, b WHERE a.id < b.id UNWIND $times AS time CREATE (a)-[:E {time: time}]->(b)""", Map.of("first", first, "size", size, "times", times));
    }

    /** Makes the nodes {@code (:N {id})} with these two ids a pair that stands out at each of the times. */
    public void pair(long one, long other, long... times) {
        run(
                "MERGE (a:N {id: $one}) MERGE (b:N {id: $other}) WITH * UNWIND $times AS time" + Kind.PAIR_UP,
                Map.of("one", one, "other", other, "times", times));
    }

    /** All nodes and relationships with all their properties. */
    public List<String> dump() {
        return lines("""
                MATCH (n) RETURN elementId(n) AS id, labels(n) AS kind, properties(n) AS properties ORDER BY id
                UNION ALL MATCH ()-[r]->() RETURN elementId(r) AS id, [type(r)] AS kind, properties(r) AS properties ORDER BY id""");
    }

    /** Runs the action with a dynamic setting changed. */
    public <T> void with(Setting<T> setting, T value, Runnable action) {
        Config config = dependency(Config.class);
        T before = config.get(setting);
        config.setDynamic(setting, value, "test");
        try {
            action.run();
        } finally {
            config.setDynamic(setting, before, "test");
        }
    }

    /** Waits until some call's status matches, and returns the id of its transaction. */
    public String awaitStatus(String regex) {
        String query =
                "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails =~ $regex RETURN transactionId";
        return await().pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(1))
                .until(() -> lines(query, Map.of("regex", regex)), found -> !found.isEmpty())
                .get(0);
    }

    /** Waits until some transaction waits for a lock. */
    public static void awaitLockWait() {
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(1))
                .until(() -> Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(frame -> frame.getMethodName().equals("waitFor")
                                && frame.getClassName().contains("Forseti")));
    }

    /** Runs the query on a thread of its own. */
    public CompletableFuture<List<Map<String, Object>>> start(String query) {
        return CompletableFuture.supplyAsync(() -> run(query), task -> new Thread(task).start());
    }

    private static String show(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, String> shown = new TreeMap<>();
            map.forEach((key, entry) -> shown.put(key.toString(), show(entry)));
            return shown.toString();
        }
        return value != null && value.getClass().isArray()
                ? Refusals.entries(value).toString()
                : String.valueOf(value);
    }

    @Override
    public void close() {
        neo4j.close();
    }
}
