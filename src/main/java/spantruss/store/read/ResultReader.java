package spantruss.store.read;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.TimeSettings;
import spantruss.job.Job;
import spantruss.mining.TrussOutline;
import spantruss.peeling.Cores;
import spantruss.peeling.Trusses;
import spantruss.rows.RowMaker;
import spantruss.rows.StoredRow;
import spantruss.rows.TrussRow;
import spantruss.server.Column;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;
import spantruss.store.format.StoredSettings;
import spantruss.store.format.TrussNode;
import spantruss.time.Grid;
import spantruss.time.WindowSize;

/** Reads a stored result back as rows, without mining. */
public final class ResultReader {
    /** For up to this many trusses, expanding their member nodes is likely to read fewer relationships than a scan. */
    private static final int FEW_TRUSSES = 16;

    private static final Comparator<TrussNode> ORDER = Comparator.comparing(
                    ResultReader::outline,
                    Comparator.comparingLong(TrussOutline::firstWindow)
                            .thenComparingLong(TrussOutline::windows)
                            .thenComparingLong(TrussOutline::k)
                            .thenComparingLong(TrussOutline::nodeCount)
                            .thenComparingLong(TrussOutline::edgeCount))
            .thenComparing((one, other) -> Arrays.compare(one.memberIds(), other.memberIds()))
            .thenComparingLong(TrussNode::edgeHash);

    private ResultReader() {}

    public static Stream<StoredRow> read(Server server, String name, Config config, Job job) {
        ResultRevision revision =
                ResultRevision.of(server, name, "spantruss.maximal.write or spantruss.communities.write");
        return revision.reading(
                () -> rows(server, StoredTrussFinder.readableResultNode(revision, name), revision, config, job));
    }

    private static Stream<StoredRow> rows(
            Server server, ResultNode result, ResultRevision revision, Config config, Job job) {
        boolean wantsIntact = server.yielded().has(Column.INTACT);
        StoredMembers members = new StoredMembers(server.tx(), result, wantsIntact, job);
        Predicate<TrussOutline> wanted = filter(result, config);
        List<TrussNode> selected = candidates(new StoredTrussFinder(server.tx(), result, job), config, members)
                .filter(truss -> wanted.test(outline(truss)))
                .sorted(job.stoppable(ORDER))
                .toList();
        boolean followNodes = config.has(Key.NODES) || selected.size() <= FEW_TRUSSES;
        RowMaker rows = new RowMaker(server, result.period(), job);
        return selected.stream()
                .map(truss -> revision.reading(() -> {
                    Supplier<long[]> relationships = () -> members.relationships(truss, selected, followNodes);
                    TrussRow row = rows.row(outline(truss), () -> members.nodes(truss, relationships), relationships);
                    return StoredRow.of(
                            row,
                            truss.id(),
                            requireNonNull(truss.firstSeenAt()),
                            wantsIntact && members.areIntact(truss, relationships.get()));
                }));
    }

    private static TrussOutline outline(TrussNode truss) {
        return requireNonNull(truss.outline());
    }

    private static Stream<TrussNode> candidates(StoredTrussFinder trusses, Config config, StoredMembers members) {
        List<Node> nodes = config.has(Key.NODES) ? Arguments.nodes(Key.NODES, config.raw(Key.NODES)) : List.of();
        List<Set<Long>> idsOfNodes = nodes.stream().map(members::trussIdsOf).toList();
        Stream<TrussNode> found;
        if (config.has(Key.ID)) {
            found = trusses.withIds(Set.of(config.integer(Key.ID, 0, 0, Long.MAX_VALUE))).stream();
        } else {
            found = (nodes.isEmpty() || members.mayBeBridged() ? trusses.all() : trusses.withIds(idsOfNodes.get(0)))
                    .stream();
        }
        return found.filter(truss ->
                IntStream.range(0, nodes.size()).allMatch(i -> members.holds(truss, nodes.get(i), idsOfNodes.get(i))));
    }

    private static Predicate<TrussOutline> filter(ResultNode result, Config config) {
        long leastK = (result.settings().holdsCores() ? Cores.INSTANCE : Trusses.INSTANCE).leastK();
        long minK = config.integer(Key.MIN_K, leastK, leastK, Integer.MAX_VALUE);
        long minWindows = config.integer(Key.MIN_WINDOWS, 1, 1, Grid.MAX_WINDOW);
        Predicate<TrussOutline> wanted = truss -> truss.k() >= minK && truss.windows() >= minWindows;
        if (!config.has(Key.AT)) {
            return wanted;
        }
        long window = windowAt(config.raw(Key.AT), result);
        return wanted.and(truss -> truss.firstWindow() <= window && window <= truss.lastWindow());
    }

    // The time is parsed with the settings that the write used, so that it falls into the same windows.
    private static long windowAt(@Nullable Object time, ResultNode result) {
        StoredSettings written = result.settings();
        WindowSize size;
        TimeSettings timing;
        try {
            size = written.window();
            timing = written.timing();
        } catch (IllegalArgumentException unreadable) {
            throw StoredTrussFinder.damaged(result.name(), "the settings that laid its windows cannot be read");
        }
        return Arguments.windowAt(Key.AT, time, timing.reader(), timing.grid(size));
    }
}
