package spantruss.mining.significance;

import java.util.Arrays;
import java.util.Comparator;
import spantruss.mining.Figures;

/**
 * Two or more nodes that the evidence confirms.
 *
 * @param places the members' places in the {@link spantruss.graph.IdOrder}, ascending
 * @param logPValue the natural logarithm of their {@code pValue} as a set
 * @param weakestEvidence the least evidence that a member has against the others
 */
@SuppressWarnings("ArrayRecordComponent")
public record Circle(int[] places, double logPValue, double weakestEvidence) {
    /** From the one that is furthest from luck, and equals by their least id. */
    static final Comparator<Circle> ORDER = ((Comparator<Circle>)
                    (one, other) -> Figures.descending(other.logPValue, one.logPValue))
            .thenComparingInt(circle -> circle.places[0]);

    public int size() {
        return places.length;
    }

    public boolean holds(int place) {
        return Arrays.binarySearch(places, place) >= 0;
    }

    long bytes() {
        return 96 + 4L * places.length;
    }
}
