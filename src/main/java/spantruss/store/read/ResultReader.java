package spantruss.store.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.job.Job;
import spantruss.rows.ResultRow;
import spantruss.rows.RowMaker;
import spantruss.rows.StoredRow;
import spantruss.rows.TrussRow;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;
import spantruss.store.format.TrussNode;
import spantruss.time.window.Grid;
import spantruss.time.window.WindowSize;

/** Reads a stored result back as rows, without mining. */
public final class ResultReader {
    /** Up to this many trusses, following their nodes is likely to read less than a scan. */
    private static final int FEW_TRUSSES = 16;

    private static final Comparator<TrussNode> ORDER = Comparator.<TrussNode>comparingLong(
                    truss -> truss.outline().firstWindow())
            .thenComparingLong(truss -> truss.outline().windows())
            .thenComparingLong(truss -> truss.outline().k())
            .thenComparingLong(truss -> truss.outline().nodeCount())
            .thenComparingLong(truss -> truss.outline().edgeCount())
            .thenComparing((one, other) -> Arrays.compare(one.memberIds(), other.memberIds()))
            .thenComparingLong(TrussNode::edgeHash);

    private ResultReader() {}

    public static Stream<StoredRow> read(Server server, String name, Config config, Job job) {
        ResultNode result = completeResult(server.tx(), name);
        ResultRevision revision = new ResultRevision(name, result);
        return revision.reading(() -> rows(server, result, revision, config, job));
    }

    private static Stream<StoredRow> rows(
            Server server, ResultNode result, ResultRevision revision, Config config, Job job) {
        StoredMembers members = new StoredMembers(server.tx(), result, job);
        Predicate<TrussNode> wanted = filter(result, config, members);
        Long id = config.has(Key.ID) ? config.integer(Key.ID, 0, 0, Long.MAX_VALUE) : null;
        List<TrussNode> selected = TrussNode.find(server.tx(), result.name(), id, job.allowance(), job).stream()
                .filter(wanted)
                .sorted(job.stoppable(ORDER))
                .toList();
        boolean followNodes = config.has(Key.NODES) || selected.size() <= FEW_TRUSSES;
        RowMaker rows = new RowMaker(server, result.period(), job);
        return selected.stream()
                .map(truss -> revision.reading(() -> {
                    Supplier<long[]> relationships = () -> members.relationships(truss, selected, followNodes);
                    TrussRow row =
                            rows.row(truss.outline(), () -> members.nodes(truss, relationships.get()), relationships);
                    return StoredRow.of(row, truss.id(), truss.firstSeenAt());
                }));
    }

    private static ResultNode completeResult(Transaction tx, String name) {
        ResultNode result = ResultNode.find(tx, name);
        if (result == null) {
            throw new IllegalArgumentException("name is " + Refusals.show(name) + ", but no result is stored under it."
                    + " Store one with spantruss.maximal.write or spantruss.communities.write. "
                    + Refusals.alternatives(
                            name,
                            ResultNode.rows(tx).stream().map(ResultRow::name).toList(),
                            "Stored results"));
        }
        if (!result.isComplete()) {
            throw new IllegalStateException(
                    "The stored result " + Refusals.show(name) + " is incomplete: a write or drop"
                            + " with batchSize is running, or broke off. Wait for it, write the result again, or drop it.");
        }
        return result;
    }

    private static Predicate<TrussNode> filter(ResultNode result, Config config, StoredMembers members) {
        long minK = config.integer(Key.MIN_K, 2, 2, Integer.MAX_VALUE);
        long minWindows = config.integer(Key.MIN_WINDOWS, 1, 1, Grid.MAX_WINDOW);
        Predicate<TrussNode> wanted =
                truss -> truss.outline().k() >= minK && truss.outline().windows() >= minWindows;
        if (config.has(Key.AT)) {
            long window = windowAt(config.raw(Key.AT), result.configuration());
            wanted = wanted.and(truss -> truss.outline().firstWindow() <= window
                    && window <= truss.outline().lastWindow());
        }
        for (Node node : config.has(Key.NODES) ? Arguments.nodes(Key.NODES, config.raw(Key.NODES)) : List.<Node>of()) {
            wanted = wanted.and(members.holding(node));
        }
        return wanted;
    }

    // The time is read just as the write read its times.
    private static long windowAt(@Nullable Object time, Map<String, Object> written) {
        WindowSize size = Arguments.window("The stored window", written.get("window"));
        Map<String, Object> gridSettings = new HashMap<>(written);
        gridSettings
                .keySet()
                .retainAll(TimeSettings.GRID_KEYS.stream().map(Key::toString).toList());
        TimeSettings timing = TimeSettings.of(
                new Config(gridSettings, TimeSettings.GRID_KEYS, "the stored result"),
                size instanceof WindowSize.Calendar);
        return Arguments.windowAt(Key.AT, time, timing.reader(), timing.grid(size));
    }
}
