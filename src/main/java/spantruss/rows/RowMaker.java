package spantruss.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.graph.Spans;
import spantruss.input.ReadPeriod;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.MemberSet;
import spantruss.mining.SpanTruss;
import spantruss.mining.TrussOutline;
import spantruss.mining.group.Group;
import spantruss.mining.pair.Networks;
import spantruss.mining.pair.Pair;
import spantruss.mining.significance.Explanation;
import spantruss.mining.significance.PValues;
import spantruss.mining.team.Team;
import spantruss.server.Column;
import spantruss.server.EntityIds;
import spantruss.server.Server;

/**
 * Makes rows one at a time. It looks up a row's nodes, relationships and items only if the query yields that column.
 */
public final class RowMaker {
    /**
     * The heap for one node or relationship in a row: the entity, the value that Cypher wraps it in, and its entries in
     * this class's list and in Cypher's copy of that list.
     */
    private static final int BYTES_PER_MEMBER = 128;

    /** The heap for one map in the column {@code episodes}, as a multiple of {@link #BYTES_PER_MEMBER}. */
    private static final long MEMBERS_PER_EPISODE = 4;

    /** The heap for one occasion of a row, while its windows and items are sorted. */
    private static final int BYTES_PER_OCCASION = 64;

    private static final int ITEMS_SHOWN = 5;

    private final Server server;
    private final ReadPeriod period;
    private final Job job;
    private final PeakCharge largestRow;
    private final boolean wantsNodes;
    private final boolean wantsItems;
    private final boolean wantsRelationships;
    private final boolean wantsLuck;
    private final boolean wantsTimes;

    public RowMaker(Server server, ReadPeriod period, Job job) {
        this.server = server;
        this.period = period;
        this.job = job;
        this.largestRow = job.peakCharge();
        this.wantsNodes = server.yielded().has(Column.NODES);
        this.wantsItems = server.yielded().has(Column.ITEMS);
        this.wantsLuck =
                server.yielded().has(Column.P_VALUE) || server.yielded().has(Column.INCONCLUSIVE);
        this.wantsTimes =
                Stream.of(Column.SPAN_START, Column.SPAN_END, Column.ACTIVITY).anyMatch(server.yielded()::has);
        this.wantsRelationships = server.yielded().has(Column.RELATIONSHIPS);
    }

    /** The row of a truss. The suppliers give ascending Neo4j ids, and each is called only if its column is yielded. */
    public TrussRow row(TrussOutline truss, Supplier<long[]> nodeIds, Supplier<long[]> relationshipIds) {
        job.checkpoint();
        long[] nodes = wantsNodes ? nodeIds.get() : new long[0];
        long[] relationships = wantsRelationships ? relationshipIds.get() : new long[0];
        largestRow.cover((long) BYTES_PER_MEMBER * (nodes.length + relationships.length));
        return new TrussRow(
                truss.k(),
                truss.spanStart(),
                truss.spanEnd(),
                truss.windows(),
                truss.nodeCount(),
                truss.edgeCount(),
                2.0 * truss.edgeCount() / (truss.nodeCount() * (truss.nodeCount() - 1.0)),
                Timeline.span(truss, period),
                existing(nodes, id -> EntityIds.node(server.tx(), id)),
                existing(relationships, id -> EntityIds.relationship(server.tx(), id)));
    }

    public GroupRow row(Group group, Scan scan, PValues pValues) {
        Members<Long> members = members(group, group::weight, scan);
        Spans spans = group.episodes();
        return new GroupRow(
                group.surprise(),
                group.strength(),
                group.k(),
                group.members().length,
                spans.windowCount(),
                scan.start(spans.firstWindow()),
                scan.start(spans.lastWindow() + 1),
                Timeline.activity(group, scan.period()),
                episodes(group, scan),
                group.communityCount(),
                members.nodes,
                members.weights,
                members.relationships,
                members.items,
                wantsLuck ? pValues.of(group) : 1,
                wantsLuck && pValues.isInconclusive(group));
    }

    /** The row of a team. The associates are given by their node numbers in the mined graph, not by Neo4j ids. */
    public TeamRow row(Team team, Scan scan, String activity, double chanceBond, int[] associates, PValues pValues) {
        Members<Double> members = members(team, team::weight, scan);
        Spans spans = team.episodes();
        return new TeamRow(
                team.score(),
                team.timesChance(chanceBond),
                team.members().length,
                spans.windowCount(),
                scan.start(spans.firstWindow()),
                scan.start(spans.lastWindow() + 1),
                activity,
                IntStream.range(0, spans.size())
                        .mapToObj(i -> Map.of(
                                "spanStart", scan.start(spans.first(i)), "spanEnd", scan.start(spans.last(i) + 1)))
                        .toList(),
                members.nodes,
                members.weights,
                existing(
                        Arrays.stream(associates).mapToLong(scan.nodes()::key).toArray(),
                        id -> EntityIds.node(server.tx(), id)),
                members.items,
                members.relationships,
                wantsLuck ? pValues.of(team) : 1,
                wantsLuck && pValues.isInconclusive(team));
    }

    /**
     * The row of one node in an explanation, unless the node has been deleted.
     *
     * @param nonEmpty the windows in which any occasion starts
     */
    public Optional<ExplanationRow> row(
            Explanation.Line line, Explanation explanation, @Nullable Long circle, Scan scan, Spans nonEmpty) {
        job.checkpoint();
        largestRow.cover((long) BYTES_PER_OCCASION * line.record().together());
        int[] together = explanation.occasionsOf(line, 1);
        Spans windows = scan.occasions().windowsOf(together);
        long[] items = wantsItems ? scan.occasions().itemsOf(together) : new long[0];
        long[] relationships = wantsRelationships ? scan.relationshipIds(line.nodeId(), together, job) : new long[0];
        largestRow.cover(BYTES_PER_MEMBER * ((long) items.length + relationships.length));
        return Optional.ofNullable(EntityIds.node(server.tx(), line.nodeId()))
                .map(node -> new ExplanationRow(
                        node,
                        line.member(),
                        line.record().occasions(),
                        line.record().together(),
                        line.record().expected(),
                        line.pValue(),
                        explanation.outcome().pValue(),
                        together.length == 0 ? null : scan.start(windows.firstWindow()),
                        together.length == 0 ? null : scan.start(windows.lastWindow() + 1),
                        Timeline.activity(windows, period, nonEmpty),
                        existing(items, scan.source()::item),
                        existing(relationships, id -> EntityIds.relationship(server.tx(), id)),
                        line.record().company(),
                        line.record().inCompany(),
                        line.record().expectedInCompany(),
                        circle,
                        explanation.outcome().inconclusive()));
    }

    /**
     * The row of a pair, unless its nodes are yielded and one of them has been deleted.
     *
     * @param nonEmpty the windows in which any occasion starts
     */
    public Optional<PairRow> row(Pair pair, Networks.Network network, Scan scan, Spans nonEmpty) {
        job.checkpoint();
        List<Node> nodes = wantsNodes ? existing(scan.nodeIds(pair), id -> EntityIds.node(server.tx(), id)) : List.of();
        if (wantsNodes && nodes.size() < 2) {
            return Optional.empty();
        }
        largestRow.cover((long) BYTES_PER_OCCASION * pair.together());
        Spans windows = wantsTimes ? pair.episodes() : null;
        long[] items = wantsItems ? scan.occasions().itemsOf(pair.occasionsTogether(1)) : new long[0];
        long[] relationships = wantsRelationships ? scan.relationshipIds(pair, job) : new long[0];
        largestRow.cover(BYTES_PER_MEMBER * ((long) items.length + relationships.length));
        return Optional.of(new PairRow(
                pair.score(),
                pair.pValue(),
                nodes,
                pair.occasions(),
                pair.together(),
                pair.expected(),
                windows == null ? null : scan.start(windows.firstWindow()),
                windows == null ? null : scan.start(windows.lastWindow() + 1),
                windows == null ? "" : Timeline.activity(windows, period, nonEmpty),
                existing(items, scan.source()::item),
                existing(relationships, id -> EntityIds.relationship(server.tx(), id)),
                network.number(),
                network.size()));
    }

    private <W> Members<W> members(MemberSet set, IntFunction<W> weight, Scan scan) {
        job.checkpoint();
        long[] relationships = wantsRelationships ? scan.relationshipIds(set, job) : new long[0];
        long[] ids = scan.nodeIds(set);
        largestRow.cover((long) BYTES_PER_MEMBER
                * (ids.length
                        + relationships.length
                        + MEMBERS_PER_EPISODE * set.episodes().size()));
        List<Node> nodes = new ArrayList<>();
        List<W> weights = new ArrayList<>();
        for (int i = 0; i < ids.length; i++) {
            job.checkpoint(i);
            Node node = wantsNodes ? EntityIds.node(server.tx(), ids[i]) : null;
            if (node != null) {
                nodes.add(node);
            }
            // A member that has been deleted since mining is left out of the weights too, so that nodes[i] and
            // weights[i] still belong together.
            if (node != null || !wantsNodes) {
                weights.add(weight.apply(i));
            }
        }
        return new Members<>(
                nodes,
                weights,
                wantsItems ? scan.topItems(set, ITEMS_SHOWN, job) : List.of(),
                existing(relationships, id -> EntityIds.relationship(server.tx(), id)));
    }

    private static List<Map<String, Object>> episodes(Group group, Scan scan) {
        Spans spans = group.episodes();
        long[] highest = new long[spans.size()];
        for (SpanTruss community : group.communities()) {
            int episode = spans.floor(community.firstWindow());
            highest[episode] = Math.max(highest[episode], group.kOf(community));
        }
        return IntStream.range(0, highest.length)
                .mapToObj(i -> Map.of(
                        "spanStart",
                        scan.start(spans.first(i)),
                        "spanEnd",
                        scan.start(spans.last(i) + 1),
                        "k",
                        highest[i]))
                .toList();
    }

    private <T> List<T> existing(long[] ids, LongFunction<@Nullable T> find) {
        List<T> found = new ArrayList<>(ids.length);
        for (int i = 0; i < ids.length; i++) {
            job.checkpoint(i);
            T entity = find.apply(ids[i]);
            if (entity != null) {
                found.add(entity);
            }
        }
        return found;
    }

    /** The columns that the rows of groups and teams fill in the same way. */
    private record Members<W>(
            List<Node> nodes, List<W> weights, List<Object> items, List<Relationship> relationships) {}
}
