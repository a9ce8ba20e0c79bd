package spantruss.store.write;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.arrays.IdBag;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.rows.ResultRow;
import spantruss.server.DatabaseNames;
import spantruss.server.EntityIds;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultNode;

/** Makes sure that a result's two property names are its own, so that a write never replaces anyone else's data. */
public record MarkOwnership(Transaction tx, Marks marks, Job job) {

    /** Refuses names that this call reads, or that another result reads or writes. */
    public void checkNames(List<String> inputProperties) {
        refuseIfAmong(inputProperties, "this call reads");
        for (ResultRow other : ResultNode.rows(tx)) {
            if (!other.name().equals(marks.idsKey())) {
                String owner = "the stored result " + Refusals.show(other.name());
                refuseIfAmong(Marks.of(other.name()).keys(), owner + " writes");
                refuseIfAmong(
                        Stream.of("timeProp", Key.END_PROPERTY.toString(), Key.WEIGHT_PROPERTY.toString())
                                .map(other.configuration()::get)
                                .toList(),
                        owner + " reads");
            }
        }
    }

    /**
     * Finds the relationships that carry the result's marks, and refuses if any has those properties as its own data.
     *
     * @param wanted the types that it is about to write to, which may have its marks already if one was renamed
     */
    public long[] findMarked(ResultNode result, Set<String> wanted, Allowance memory) {
        if (Collections.disjoint(DatabaseNames.propertyKeys(tx), marks.keys())) {
            return new long[0];
        }
        Set<String> types =
                new TreeSet<>(result.memberTypes().isEmpty() ? DatabaseNames.types(tx) : result.memberTypes());
        types.addAll(wanted);
        return marked(result, types, memory, relationship -> {
            throw marks.collision(relationship);
        });
    }

    /** The ids, ascending, of the marked relationships. Those with other data under the names go to the consumer. */
    long[] marked(ResultNode result, Set<String> types, Allowance memory, Consumer<Relationship> foreign) {
        long nextId = result.nextId();
        try (IdBag ids = new IdBag(job)) {
            RelationshipScan.ofTypes(tx, types, job).forEach("finding members", relationship -> {
                if (marks.areOn(relationship, nextId)) {
                    ids.add(EntityIds.of(relationship));
                } else if (marks.isAnyOn(relationship)) {
                    foreign.accept(relationship);
                }
            });
            long[] found = ids.distinct();
            memory.cover(8L * found.length);
            return found;
        }
    }

    private void refuseIfAmong(List<?> names, String user) {
        for (String key : marks.keys()) {
            if (names.contains(key)) {
                throw marks.refusal(key, user, "");
            }
        }
    }
}
