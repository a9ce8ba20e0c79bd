package spantruss.store.write;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import spantruss.job.Job;
import spantruss.store.format.MemberLabels;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredNode;
import spantruss.store.format.WantedLinks;
import spantruss.store.session.WriteSession;

/**
 * The changes that turn a stored result into a newly mined one, for any kind of result. A <em>row</em> is one new
 * truss or set, known by its index in the mined list. Making a plan changes nothing in the database. It reads
 * the links of each stored node that is kept, and notes the rows whose node is missing or differs.
 */
public final class WritePlan {
    private final WriteSession session;
    private final NodeKind kind;
    private final NodeWriter nodes;
    private final NodeRemover remover;
    private final Predecessors predecessors;
    private final MarkChanges marks;
    private final IntFunction<Map<String, Object>> properties;
    private final IntFunction<WantedLinks> links;
    private final BitSet outdatedRows = new BitSet();
    private final Job job;

    /** The changes to the marks on members, found by comparing the stored marks with the new rows. */
    public interface MarkChanges {
        boolean isEmpty();

        /** The label sets of the nodes that the new rows mark. There are none if the marks are on relationships. */
        default MemberLabels memberLabels() {
            return MemberLabels.NONE;
        }

        /** Hands the changes to the session, given the id that each row is stored under. */
        void write(long[] idsByRow);
    }

    /**
     * Compares each row with its stored node.
     *
     * @param properties gives the properties that the node of a row should have
     * @param links gives the links that the node of a row should have
     */
    public WritePlan(
            WriteSession session,
            StoredResult stored,
            NodeKind kind,
            Predecessors predecessors,
            MarkChanges marks,
            IntFunction<Map<String, Object>> properties,
            IntFunction<WantedLinks> links,
            Job job) {
        this.session = session;
        this.kind = kind;
        this.nodes = new NodeWriter(session, stored, kind, job);
        this.remover = new NodeRemover(session, stored, kind, predecessors.ended(), job);
        this.predecessors = predecessors;
        this.marks = marks;
        this.properties = properties;
        this.links = links;
        this.job = job;
        long[] keptIds = predecessors.keptIds();
        for (int row = 0; row < keptIds.length; row++) {
            job.checkpoint();
            StoredNode old = predecessors.of(row);
            outdatedRows.set(
                    row,
                    old == null
                            || keptIds[row] == 0
                            || !old.isDescribedBy(properties.apply(row))
                            || !old.hasLinks(links.apply(row)));
        }
    }

    int added() {
        return predecessors.added();
    }

    /** The stored nodes that no row takes over. */
    List<StoredNode> ended() {
        return predecessors.ended();
    }

    int removed() {
        return predecessors.ended().size();
    }

    boolean isEmpty() {
        return marks.isEmpty() && outdatedRows.isEmpty() && removed() == 0;
    }

    MemberLabels memberLabels() {
        return marks.memberLabels();
    }

    /** Hands all changes to the session. Rows that do not keep a stored id are numbered from {@code firstNewId}. */
    void apply(long firstNewId) {
        long[] ids = predecessors.ids(firstNewId);
        if (kind.marksNodes()) {
            // The stored nodes come first, so that every id in a mark has its stored node even if a batched write
            // breaks off.
            storeNodes(ids);
            remover.beforeMarks(predecessors::isCopy);
            marks.write(ids);
        } else {
            // The marks come first, because the node of a truss records how many relationships really got its mark.
            marks.write(ids);
            storeNodes(ids);
        }
        nodes.unlinkLeavers();
        remover.afterMarks();
    }

    private void storeNodes(long[] ids) {
        session.begin("storing " + kind.plural(), outdatedRows.cardinality());
        outdatedRows.stream().forEach(row -> {
            job.advance(1);
            nodes.store(predecessors.of(row), ids[row], () -> properties.apply(row), links.apply(row));
        });
    }
}
