package spantruss.input.source;

import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.job.Job;

/** Where a call's ties come from. Every kind of input enters through this. */
public interface TieSource {
    /**
     * Opens the ties that the settings select, and fails the call if they name a label or type that the database does
     * not know.
     *
     * @param isNoInput tells, from a relationship and its type, whether to ignore it without counting it as skipped
     */
    static TieSource of(Transaction tx, InputSettings input, BiPredicate<Relationship, String> isNoInput, Job job) {
        NodeRoles.requireKnownLabels(tx, input);
        return input.selection().isMaps()
                ? new MapTies(tx, input, job)
                : new RelationshipTies(tx, RelationshipScan.of(tx, input.selection(), job), input, isNoInput, job);
    }

    /** Visits each tie once, until the visitor returns false. */
    void forEachWhile(Predicate<Tie> visitor);

    /**
     * A source that reads only the ties between {@code from} and {@code to}, through an index. It may include a few
     * just outside that range. It fails the call if no index can be used.
     */
    TieSource seeking(TimeSettings range);

    /**
     * Whether a property is known to exist, even if none of the ties visited had a value for it. An index seek, for
     * example, sees only a part of the data. If this is true, the call does not fail with the error that no tie has the
     * property.
     */
    boolean vouchesFor(String name);

    /** Visits the ids of the relationships behind a tie: the relationship itself, or those that a map lists. */
    void forEachRelationship(long tieNumber, LongConsumer visitor);

    /** The types of the relationships behind the ties. */
    Set<String> types();

    /** An item that was read, and is a float too large to hold an id exactly; or null. Only maps have such items. */
    default @Nullable Object roundedItem() {
        return null;
    }

    /** Names an item in an error. */
    String describeItem(long item);

    /** The node or value that has this item number, or null for a node that has been deleted. */
    @Nullable
    Object item(long item);
}
