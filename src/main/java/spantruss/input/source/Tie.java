package spantruss.input.source;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * One relationship or map of the input. A {@link TieSource} reuses the same object for the next tie, so do not keep it.
 */
public interface Tie {
    /** Why a tie gives no contact, whatever its times. */
    enum Fault {
        NONE,
        MISSING_NODE,
        NO_ITEM
    }

    /** The tie's number in its {@link TieSource}: the id of a relationship, or the index of a map in its list. */
    long number();

    /** What is wrong with the tie. Its nodes and values may be read only if this is {@code NONE}. */
    Fault fault();

    /** The type of a relationship; empty for a map. */
    String type();

    long node();

    /** The id of the second node, or of the item. An item that is a value and not a node has a negative number. */
    long other();

    /** The value of the property that holds the time or the end, or null if the tie does not have it. */
    @Nullable
    Object value(String name);

    /** The value of the weight property, or null. For a relationship to an item, it is read from the item node. */
    @Nullable
    Object weight(String name);

    /** The value of a property on the relationship or in the map itself, or null. */
    @Nullable
    Object ownValue(String name);

    /** The node that is the tie's item, or null. */
    @Nullable
    Node itemNode();

    /** Visits the names of the tie's properties, which the error about a missing property lists as alternatives. */
    void forEachName(Consumer<String> visitor);

    /** Visits the names of the properties of whatever holds the tie's weight, which may be its item. */
    default void forEachWeightName(Consumer<String> visitor) {
        forEachName(visitor);
    }

    /** Names the relationship, item or map that holds the property, for use in an error message. */
    String holderOf(String name);
}
