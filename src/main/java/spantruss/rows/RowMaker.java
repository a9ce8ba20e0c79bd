package spantruss.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import spantruss.input.ReadPeriod;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.server.Server;

/** Makes truss rows one at a time, with only those members that the query yields. */
public final class RowMaker {
    /** An entity, the value that Cypher wraps it in, and its places in both lists. */
    private static final int BYTES_PER_MEMBER = 128;

    private final Server server;
    private final ReadPeriod period;
    private final Job job;
    private final Allowance largestRow;
    private final boolean wantsNodes;
    private final boolean wantsRelationships;

    public RowMaker(Server server, ReadPeriod period, Job job) {
        this.server = server;
        this.period = period;
        this.job = job;
        this.largestRow = job.allowance();
        this.wantsNodes = server.yielded().nodes();
        this.wantsRelationships = server.yielded().relationships();
    }

    /** The suppliers give ascending ids, and are asked only if their column is wanted. */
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
                Timeline.draw(truss, period),
                existing(nodes, id -> EntityIds.node(server.tx(), id)),
                existing(relationships, id -> EntityIds.relationship(server.tx(), id)));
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
}
