package spantruss.store.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import spantruss.graph.collect.TieFinder;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.mining.TrussOutline;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.StoredSettings;
import spantruss.store.format.TrussNode;
import spantruss.store.format.WantedLinks;
import spantruss.store.session.WriteSession;
import spantruss.store.write.Predecessors;
import spantruss.store.write.ResultContent;
import spantruss.store.write.StoredHistory;
import spantruss.store.write.StoredResult;
import spantruss.store.write.WritePlan;
import spantruss.store.write.WriteSettings;

/** Mined maximal trusses or communities, in the form that {@link spantruss.store.write.ResultWriter} stores. */
public final class TrussContent implements ResultContent {
    /** The heap for a stored truss's entries in the maps of {@link TrussMatcher} and in {@link Predecessors}. */
    private static final long BYTES_PER_STORED_TRUSS = 200;

    private final List<SpanTruss> trusses;
    private final Scan scan;
    private final WriteSettings settings;
    private final StoredSettings storedSettings;
    private final Memberships memberships;
    private final Job job;

    public TrussContent(
            List<SpanTruss> trusses, Scan scan, WriteSettings settings, StoredSettings storedSettings, Job job) {
        this.storedSettings = storedSettings;
        this.trusses = trusses;
        this.scan = scan;
        this.settings = settings;
        this.memberships = new Memberships(trusses, scan, job);
        this.job = job;
    }

    @Override
    public ResultNode.Contents contents() {
        return new ResultNode.Contents(
                settings.kind(), storedSettings, trusses.size(), scan.source().types(), scan.period());
    }

    @Override
    public WritePlan plan(WriteSession session, StoredResult stored, StoredHistory history) {
        job.charge(BYTES_PER_STORED_TRUSS * stored.trusses().size() + Predecessors.BYTES_PER_ROW * trusses.size());
        boolean sameKind = stored.kind() == null
                || (stored.kind() == settings.kind() && stored.holdsCores() == storedSettings.holdsCores());
        TrussMatcher matcher = new TrussMatcher(settings.kind(), sameKind ? stored.trusses() : List.of(), job);
        List<@Nullable TrussNode> matched = new ArrayList<>();
        trusses.forEach(truss -> matched.add(matcher.take(TrussOutline.of(truss, scan::start), truss)));
        Predecessors predecessors = new Predecessors(matched, stored.trusses());
        RelationshipMarkWriter marks = new RelationshipMarkWriter(session, stored, trusses, scan, memberships, job);
        marks.compare(predecessors.keptIds());
        return new WritePlan(
                session, stored, NodeKind.TRUSS, predecessors, marks, row -> description(row, marks), this::links, job);
    }

    private WantedLinks links(int truss) {
        return new WantedLinks(settings.linksMembers() ? trusses.get(truss).nodeIds() : new long[0], place -> null);
    }

    private Map<String, Object> description(int index, RelationshipMarkWriter marks) {
        SpanTruss truss = trusses.get(index);
        return TrussNode.description(
                TrussOutline.of(truss, scan::start), truss, marks.relationshipCount(index), bridgedMembers(truss));
    }

    /**
     * The Neo4j ids of the member nodes that have no relationship of the truss within its span. With {@code maxGap}, a
     * pair that is related in windows 1 and 3 also has an edge in window 2, so it can be in a truss that spans only
     * window 2. No marked relationship leads to such a node, so the stored node has to list it.
     */
    private long[] bridgedMembers(SpanTruss truss) {
        if (scan.input().rules().maxGap() == 0 || scan.input().selection().isMaps()) {
            return new long[0];
        }
        long[] members = truss.nodeIds();
        BitSet seen = new BitSet();
        TieFinder evidence = scan.tieFinder();
        evidence.forEachBehind(truss.edges(), truss.firstWindow(), truss.lastWindow(), contact -> {
            TieFinder.Origin origin = evidence.origin(contact);
            LongStream.of(origin.node(), scan.input().rules().throughItems() ? origin.node() : origin.other())
                    .mapToInt(id -> Arrays.binarySearch(members, id))
                    .filter(index -> index >= 0)
                    .forEach(seen::set);
        });
        return IntStream.range(0, members.length)
                .filter(index -> !seen.get(index))
                .mapToLong(index -> members[index])
                .toArray();
    }
}
