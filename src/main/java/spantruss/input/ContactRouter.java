package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.graph.collect.ContactSink;
import spantruss.graph.collect.ItemReport;
import spantruss.graph.items.MeetingLog;
import spantruss.input.meeting.Meetings;
import spantruss.job.Job;
import spantruss.time.Grid;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.WindowSize;
import spantruss.time.parse.TimeReader;

/**
 * Turns contacts with times into contacts with windows. Without the key {@code within}, each contact goes straight to
 * the sink. With {@code within}, each is a visit to an item and is held until {@link #finish}, which gives the sink a
 * contact between the two visitors of each meeting.
 */
public final class ContactRouter implements TimedSink {
    private final TimeReader times;
    private final ContactSink sink;
    private final Windowing windowing;
    private final @Nullable WindowSize within;
    private final @Nullable Meetings meetings;

    public ContactRouter(InputSettings input, TimeReader times, Grid grid, ContactSink sink, Job job) {
        this.times = times;
        this.sink = sink;
        this.within = input.within() == null ? null : input.within(times);
        this.meetings = within == null ? null : new Meetings(input.rules(), input.endExclusive(), job);
        this.windowing = new Windowing(grid, sink);
    }

    @Override
    public void add(
            long tieNumber,
            long node,
            long other,
            Moment start,
            @Nullable Moment end,
            boolean exclusive,
            double weight) {
        if (meetings == null) {
            windowing.add(tieNumber, node, other, start, end, exclusive, weight);
        } else {
            long window = windowing.noteStart(start);
            meetings.add(tieNumber, node, other, window, start, end == null ? null : reach(end), weight);
        }
    }

    /**
     * The end of a visit plus {@code within}. If that sum is too large to be a time, it returns null, which means no
     * limit.
     */
    private @Nullable Moment reach(Moment end) {
        try {
            return times.after(end, requireNonNull(within));
        } catch (InvalidTimeException pastAllTimes) {
            return null;
        }
    }

    public ReadPeriod period() {
        return windowing.period();
    }

    /** The heap that the visits take until {@link #finish}. It does not include what the sink holds. */
    public long bytes() {
        return meetings == null ? 0 : meetings.bytes();
    }

    /**
     * Returns a log that {@link #finish} will fill with the meetings and their items, or null without {@code within}.
     */
    public @Nullable MeetingLog keepMeetings() {
        return meetings == null ? null : meetings.keepLog();
    }

    /**
     * Finds the meetings and passes them to the sink. Without {@code within} it does nothing and returns null.
     *
     * @param nodesRead is first given the id of every visitor, including those that meet nobody
     */
    public @Nullable ItemReport finish(
            boolean keepsTieNumbers, LongConsumer nodesRead, LongFunction<String> describeItem) {
        if (meetings == null) {
            return null;
        }
        meetings.nodeIds().forEach(nodesRead);
        return meetings.pairUp(sink, keepsTieNumbers, describeItem);
    }
}
