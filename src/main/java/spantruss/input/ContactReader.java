package spantruss.input;

import java.lang.reflect.Array;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.input.source.Tie;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.Numbers;
import spantruss.time.Padding;

/** Turns each tie into its contacts: one for each of its times within the range asked for. */
public final class ContactReader {
    private final InputSettings input;
    private final TimeSettings timing;
    private final TimedSink sink;
    private final InvalidValuePolicy invalid;
    private final Job job;

    private final PropertyProbe time;
    private final @Nullable PropertyProbe end;
    private final @Nullable PropertyProbe weight;
    private final ScanReport report = new ScanReport();

    private double currentWeight;

    public ContactReader(InputSettings input, TimeSettings timing, TimedSink sink, Job job) {
        this(input, timing, sink, input.skipsInvalid(), job);
    }

    ContactReader(InputSettings input, TimeSettings timing, TimedSink sink, boolean skipsInvalid, Job job) {
        this.input = input;
        this.timing = timing;
        this.sink = sink;
        this.job = job;
        this.invalid = new InvalidValuePolicy(skipsInvalid);

        this.time = new PropertyProbe("timeProp", input.timeProperty());
        this.end = PropertyProbe.of(Key.END_PROPERTY, input.endProperty());
        this.weight = PropertyProbe.of(Key.WEIGHT_PROPERTY, input.weightProperty());
    }

    /** Reads the whole source, and refuses the call if it turns out to name the wrong property or spelling. */
    public ScanReport readAll(TieSource source) {
        source.forEachWhile(tie -> {
            read(tie);
            return true;
        });
        Stream.of(time, end, weight)
                .filter(Objects::nonNull)
                .forEach(probe -> probe.refuseIfNeverFound(input.through() != null));
        invalid.refuseIfNothingWasReadable();
        return report;
    }

    void read(Tie tie) {
        Object times = time.read(tie);
        Object ends = end == null ? null : end.read(tie);
        if (!readWeight(tie)) {
            return;
        }
        if (times == null) {
            report.missingTime++;
        } else if (times.getClass().isArray() ? readList(tie, times, ends) : readOne(tie, times, ends)) {
            report.selfLoops += tie.node() == tie.other() ? 1 : 0;
            report.relationships += tie.node() == tie.other() ? 0 : 1;
        }
    }

    private boolean readWeight(Tie tie) {
        Object value = weight == null ? null : weight.read(tie);
        currentWeight = 1;
        if (weight == null
                || value == null
                || (value instanceof String text && Padding.strip(text).isEmpty())) {
            return true;
        }
        Object number = value instanceof String text ? Numbers.parse(text) : value;
        currentWeight = number instanceof Number given ? given.doubleValue() : Double.NaN;
        if (Double.isFinite(currentWeight)) {
            return true;
        }
        invalid.meet(tie, weight.name(), value, InvalidTimeException.broken("is not a finite number. Correct it"));
        report.invalidWeight++;
        return false;
    }

    private boolean readList(Tie tie, Object times, @Nullable Object ends) {
        int count = Array.getLength(times);
        // A list of ends is matched entry by entry; the last times may have none yet.
        boolean paired = ends != null && ends.getClass().isArray() && Array.getLength(ends) <= count;
        report.missingTime += count == 0 ? 1 : 0;
        boolean used = false;
        for (int i = 0; i < count; i++) {
            job.checkpoint(i);
            Object ownEnd = !paired ? ends : i < Array.getLength(ends) ? Array.get(ends, i) : null;
            used |= readOne(tie, Array.get(times, i), ownEnd);
        }
        return used;
    }

    private boolean readOne(Tie tie, Object timeValue, @Nullable Object endValue) {
        String property = time.name();
        Object value = timeValue;
        try {
            Moment start = timing.reader().read(timeValue);
            if (start == null) {
                report.missingTime++;
                return false;
            }
            Moment finish = end == null ? start : null;
            if (end != null && endValue != null) {
                property = end.name();
                value = endValue;
                finish = readEnd(endValue, start, timeValue);
            }
            invalid.noteReadable();
            return addWithinRange(tie, start, finish);
        } catch (InvalidTimeException e) {
            invalid.meet(tie, property, value, e);
            report.invalidTime++;
            return false;
        }
    }

    private @Nullable Moment readEnd(Object endValue, Moment start, Object timeValue) {
        Moment finish = timing.reader().read(endValue);
        if (finish != null && finish.isBefore(start)) {
            throw InvalidTimeException.broken("is before its start, " + Refusals.show(timeValue) + ". Correct it");
        }
        return finish;
    }

    // An interval that reaches into the range counts for the part inside it.
    private boolean addWithinRange(Tie tie, Moment start, @Nullable Moment finish) {
        Moment from = timing.from();
        Moment to = timing.to();
        Moment first = from != null && start.isBefore(from) ? from : start;
        boolean cut = to != null && finish != null && !finish.isBefore(to);
        Moment last = cut ? to : finish;
        boolean exclusive = cut || input.endExclusive();
        if (isEmpty(first, to, true) || isEmpty(first, last, exclusive)) {
            return false;
        }
        if (tie.node() != tie.other()) {
            sink.add(tie.source(), tie.node(), tie.other(), first, last, exclusive, currentWeight);
            report.see(start.type());
            report.cover(first, last == null ? first : last);
        }
        return true;
    }

    private static boolean isEmpty(Moment first, @Nullable Moment last, boolean exclusive) {
        return last != null && (exclusive ? !first.isBefore(last) : last.isBefore(first));
    }
}
