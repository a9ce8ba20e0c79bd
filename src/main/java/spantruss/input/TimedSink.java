package spantruss.input;

import org.jspecify.annotations.Nullable;
import spantruss.time.Moment;

/** Takes contacts whose times have been read but not yet given windows. */
public interface TimedSink {
    /**
     * Takes one contact.
     *
     * @param other the second node, or the item
     * @param end the same as {@code start} for an instant, and null for a contact that has not ended
     * @param kind see {@link spantruss.graph.Kinds}; 0 without {@code controlFor}
     * @throws InvalidTimeException when a time is out of range
     */
    void add(
            long tieNumber,
            long node,
            long other,
            Moment start,
            @Nullable Moment end,
            boolean exclusive,
            int kind,
            double weight);
}
