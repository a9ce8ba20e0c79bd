package spantruss.store.read;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.TrussNode;

/**
 * Finds the nodes of a stored truss result. If users have damaged them, it throws an error that says how to mend it.
 */
record StoredTrussFinder(Transaction tx, ResultNode result, Job job) {
    static ResultNode readableResultNode(ResultRevision revision, String name) {
        ResultNode result = revision.result();
        ResultKind kind = result.kind();
        if (kind != null && kind.nodes().marksNodes()) {
            throw new RefusalException("The stored result " + Refusals.show(name) + " holds "
                    + kind.nodes().plural() + ", which are read with plain Cypher: "
                    + Marks.of(name, kind.nodes()).query());
        }
        if (revision.resultNodeCount() > 1) {
            throw damaged(name, "it has " + revision.resultNodeCount() + " SpanTrussResult nodes");
        }
        if (result.unreadableProperty() != null) {
            throw damaged(
                    name,
                    "the property " + result.unreadableProperty() + " of its SpanTrussResult node cannot be read");
        }
        return result;
    }

    static IllegalStateException damaged(String name, String how) {
        return new IllegalStateException(
                "The stored result " + Refusals.show(name) + " has been changed since it was written: " + how
                        + ". Write it again to mend it, or drop it. If a trigger or a mapper changes SpanTruss nodes, have it leave them out.");
    }

    List<TrussNode> all() {
        List<TrussNode> found = checked(TrussNode.all(tx, result.name(), false, job.peakCharge(), job));
        if (found.size() != result.count()) {
            throw damaged(
                    result.name(),
                    "it should have " + result.count() + " SpanTruss nodes, but " + found.size() + " can be seen");
        }
        return found;
    }

    /**
     * The trusses with these ids. If a direct look-up misses one, either its node was deleted or the result has no such
     * id. To tell which, all trusses are then read, and their number is compared with the number written.
     */
    List<TrussNode> withIds(Set<Long> ids) {
        if (ids.size() <= 1 || TrussNode.areIdsIndexed(tx)) {
            List<TrussNode> found = new ArrayList<>();
            for (long id : ids) {
                job.checkpoint();
                found.addAll(TrussNode.withId(tx, result.name(), id));
            }
            if (checked(found).size() == ids.size()) {
                return found;
            }
        }
        return all().stream().filter(truss -> ids.contains(truss.id())).toList();
    }

    private List<TrussNode> checked(List<TrussNode> trusses) {
        LongSet ids = new LongOpenHashSet();
        long nextId = result.nextId();
        for (TrussNode truss : trusses) {
            if (truss.id() == 0 || truss.id() >= nextId || !ids.add(truss.id())) {
                throw damaged(
                        result.name(), Refusals.show(truss.node()) + " does not have an id of its own from the write");
            }
            if (truss.outline() == null || truss.firstSeenAt() == null || truss.relationshipCount() < 0) {
                throw damaged(
                        result.name(),
                        Refusals.show(truss.node()) + " lacks a property, or has one that cannot be read");
            }
        }
        return trusses;
    }
}
