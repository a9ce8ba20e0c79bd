package spantruss.input;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.graph.collect.ContactSink;
import spantruss.input.meeting.Meetings;
import spantruss.job.Job;
import spantruss.time.Grid;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.WindowSize;
import spantruss.time.parse.TimeReader;

/**
 * Turns contacts with times into contacts with windows. Without the key {@code within}, each contact goes straight to
 * the sink. With {@code within}, each is a visit to an item and is held by the {@link #meetings}, which
 * later give the sink a contact between the two visitors of each meeting.
 */
public final class ContactRouter implements TimedSink {
    private final TimeReader times;

    private final Windowing windowing;
    private final @Nullable WindowSize within;
    private final @Nullable Meetings meetings;

    /** {@code keepsStays} tells whether the call will test for luck. */
    public ContactRouter(
            InputSettings input, TimeReader times, Grid grid, boolean keepsStays, ContactSink sink, Job job) {
        this.times = times;

        this.within = input.within() == null ? null : input.within(times);
        this.meetings = within == null ? null : new Meetings(input, times.calendar(), keepsStays, job);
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
            int kind,
            double weight) {
        if (meetings == null) {
            windowing.add(tieNumber, node, other, start, end, exclusive, kind, weight);
        } else {
            long window = windowing.noteStart(start);
            meetings.add(
                    tieNumber,
                    node,
                    other,
                    new Meetings.Times(window, start, end, end == null ? null : reach(end)),
                    kind,
                    weight);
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

    /** Null without {@code within}. */
    public @Nullable Meetings meetings() {
        return meetings;
    }
}
