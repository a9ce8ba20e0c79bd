package spantruss.support;

import java.util.Comparator;

/**
 * The kind of one end of a tie, as the positions in Cypher's order of its values on the tie, on the item and on the node.
 */
public record EndKind(int onTie, int onItem, int onNode) implements Comparable<EndKind> {
    public static final EndKind NONE = new EndKind(0, 0, 0);

    public EndKind first(EndKind other) {
        return compareTo(other) <= 0 ? this : other;
    }

    @Override
    public int compareTo(EndKind other) {
        return Comparator.comparingInt(EndKind::onTie)
                .thenComparingInt(EndKind::onItem)
                .thenComparingInt(EndKind::onNode)
                .compare(this, other);
    }
}
