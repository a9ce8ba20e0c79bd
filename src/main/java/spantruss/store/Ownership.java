package spantruss.store;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.graph.IdBag;
import spantruss.job.Job;
import spantruss.load.Ids;
import spantruss.load.RelationshipSource;
import spantruss.rows.ResultRow;

/** Makes sure that a result's two property names are its own, so that a write never replaces anyone else's data. */
final class Ownership {
    private final Transaction tx;
    private final Marks marks;
    private final Job job;

    Ownership(Transaction tx, Marks marks, Job job) {
        this.tx = tx;
        this.marks = marks;
        this.job = job;
    }

    /** Refuses names that this call reads, or that another result reads or writes. */
    void checkNames(List<String> inputProperties) {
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
     * @param owned the types that the result has written to
     * @param wanted the types that it is about to write to
     */
    long[] findMarked(Set<String> owned, Set<String> wanted) {
        Set<String> keysInUse = new HashSet<>();
        tx.getAllPropertyKeys().forEach(keysInUse::add);
        if (Collections.disjoint(keysInUse, marks.keys())) {
            return new long[0];
        }
        Set<String> foreign = new TreeSet<>(wanted);
        if (owned.isEmpty()) {
            tx.getAllRelationshipTypes().forEach(type -> foreign.add(type.name()));
        }
        foreign.removeAll(owned);
        RelationshipSource.ofTypes(tx, foreign, job).forEach("checking names", relationship -> {
            if (marks.isAnyOn(relationship)) {
                throw collision(relationship);
            }
        });
        return marked(owned, relationship -> {
            throw collision(relationship);
        });
    }

    /** The ids, ascending, of the marked relationships. Those with other data under the names go to the consumer. */
    long[] marked(Set<String> types, Consumer<Relationship> foreign) {
        try (IdBag ids = new IdBag(job)) {
            RelationshipSource.ofTypes(tx, types, job).forEach("finding members", relationship -> {
                if (marks.areOn(relationship)) {
                    ids.add(Ids.of(relationship));
                } else if (marks.isAnyOn(relationship)) {
                    foreign.accept(relationship);
                }
            });
            long[] found = ids.distinct();
            job.charge(8L * found.length);
            return found;
        }
    }

    IllegalArgumentException collision(Relationship relationship) {
        String key = relationship.hasProperty(marks.idsKey()) ? marks.idsKey() : marks.kKey();
        return refusal(key, Refusals.show(relationship) + " already has, and no stored result owns");
    }

    private void refuseIfAmong(List<?> names, String user) {
        for (String key : marks.keys()) {
            if (names.contains(key)) {
                throw refusal(key, user);
            }
        }
    }

    private IllegalArgumentException refusal(String key, String user) {
        return new IllegalArgumentException(Key.WRITE_PROPERTY + " is " + Refusals.show(marks.idsKey())
                + ", so the write would set the property " + Refusals.show(key) + ", which " + user
                + ". Choose another writeProperty.");
    }
}
