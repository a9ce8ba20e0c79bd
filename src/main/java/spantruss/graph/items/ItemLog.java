package spantruss.graph.items;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import spantruss.graph.Spans;
import spantruss.job.PeakCharge;

/**
 * A record of what happened at the items of a call. It holds the stays of nodes at items or, if the call has the key
 * {@code within}, the meetings of nodes at items.
 */
public sealed interface ItemLog permits StayLog, MeetingLog {
    /**
     * Scores each item by how much it brought these members together during these windows, for the column
     * {@code items}. The keys are item ids. An item that brought no two members together is left out.
     */
    Long2DoubleMap contributions(int[] members, Spans windows, PeakCharge memory);
}
