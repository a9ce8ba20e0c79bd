package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.input.source.Tie;
import spantruss.input.source.TieSource;
import spantruss.input.value.InvalidValuePolicy;
import spantruss.input.value.KindReader;
import spantruss.input.value.PropertyProbe;
import spantruss.input.value.TimeValues;
import spantruss.input.value.WeightValues;
import spantruss.job.Job;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;

/**
 * Turns ties into contacts. A tie gives one contact for each of its times that lies within the call's {@code from} and
 * {@code to}. Ties and times that cannot be used are counted in a {@link ScanReport}, or fail the call.
 */
public final class ContactReader {
    /**
     * Later steps allow an item only one weight. So an item with a list of weights, one for each of its times, is
     * passed on as a separate item for each entry. The id of such an item is the real id plus the entry's index shifted
     * left by this many bits.
     */
    private static final int ENTRY_SHIFT = 44;

    private final InputSettings input;
    private final TimeSettings timing;
    private final TimedSink sink;
    private final InvalidValuePolicy invalid;
    private final TimeValues times;
    private final WeightValues weights;
    private final KindReader kinds;
    private final Job job;
    private final PropertyProbe time;
    private final @Nullable PropertyProbe end;
    private final @Nullable PropertyProbe weight;
    private final boolean hasItems;
    private final ScanReport report;

    /** The kind of the tie that is being read. */
    private int kind;

    private ContactWatcher watcher = ContactWatcher.NONE;

    public ContactReader(InputSettings input, TimeSettings timing, TimedSink sink, Job job) {
        this(input, timing, sink, input.skipsInvalid(), job);
    }

    ContactReader(InputSettings input, TimeSettings timing, TimedSink sink, boolean skipsInvalid, Job job) {
        this.input = input;
        this.timing = timing;
        this.sink = sink;
        this.job = job;
        this.invalid = new InvalidValuePolicy(skipsInvalid);
        this.times = new TimeValues(input, timing);
        this.weights = new WeightValues(timing, job);
        this.kinds = new KindReader(input, job);
        this.time = new PropertyProbe("timeProp", input.timeProperty());
        this.end = input.endProperty() == null ? null : new PropertyProbe(Key.END_PROPERTY, input.endProperty());
        this.weight =
                input.weightProperty() == null ? null : new PropertyProbe(Key.WEIGHT_PROPERTY, input.weightProperty());
        this.hasItems = input.hasItems();
        this.report = new ScanReport(times, weights, kinds, invalid);
    }

    public ContactReader watchedBy(ContactWatcher newWatcher) {
        watcher = newWatcher;
        return this;
    }

    /** The id of the real item, without the index of a list entry that may have been added to its high bits. */
    public static long wholeItem(long item) {
        return item << (Long.SIZE - ENTRY_SHIFT) >> (Long.SIZE - ENTRY_SHIFT);
    }

    /**
     * Reads all ties. It fails the call if they show that a setting is wrong, such as a property that no tie has, or a
     * date pattern with day and month swapped.
     */
    public ScanReport readAll(TieSource source) {
        times.mayConsult(source);
        if (input.selection().isItemMaps()) {
            report.watchItems(new Placeholders(timing.missing(), source::item));
        }
        source.forEachWhile(tie -> {
            read(tie);
            return true;
        });
        String ties = input.selection().isMaps() ? "maps" : "relationships";
        boolean onItems = hasItems && !input.selection().isMaps();
        time.refuseIfNeverFound(
                source::vouchesFor,
                onItems ? ties + " or items" : ties,
                onItems
                        ? ""
                        : " If the time is on a node, name that node's label as through, or give maps as relType.");
        if (end != null) {
            end.refuseIfNeverFound(
                    source::vouchesFor,
                    onItems ? ties + " or items" : ties,
                    " If no tie has ended yet, set openEnded: true instead.");
        }
        if (weight != null) {
            weight.refuseIfOnlyOnRelationships();
            // For maps it is not enough that the key is there: some map must have a value for it. If all weights were
            // null, every map would weigh 1, which is not what a caller who set weightProperty wants.
            weight.refuseIfNeverFound(
                    name -> !input.selection().isMaps() && source.vouchesFor(name), onItems ? "items" : ties, "");
        }
        times.refuseIfOrderIsWrong();
        if (report.foundNothingReadable()) {
            invalid.refuseIfUnexplained();
        }
        return report;
    }

    void read(Tie tie) {
        if (tie.fault() != Tie.Fault.NONE) {
            report.skip(tie, tie.fault() == Tie.Fault.NO_ITEM ? Skip.NO_ITEM : Skip.MISSING_NODE);
            return;
        }
        Object starts = time.see(tie, tie.value(time.name()));
        Object ends = end == null ? null : end.see(tie, tie.value(end.name()));
        Object amounts = weight == null ? null : weight.seeWeight(tie);
        kind = kinds.read(tie);
        boolean isPlain = (starts instanceof Long || !Refusals.isList(starts))
                && !Refusals.isList(ends)
                && !Refusals.isList(amounts);
        if (isPlain ? readOne(tie, tie.other(), starts, ends, amounts) : readLists(tie, starts, ends, amounts)) {
            report.noteUsed(tie, isLoop(tie));
        }
    }

    private boolean isLoop(Tie tie) {
        return !hasItems && tie.node() == tie.other();
    }

    /**
     * Reads a tie whose times, ends or weights are lists. The lists are matched by position, and a single end or weight
     * applies to every time. The list of ends may be shorter, if the last intervals have not ended. Returns whether any
     * entry was used.
     */
    private boolean readLists(Tie tie, @Nullable Object starts, @Nullable Object ends, @Nullable Object amounts) {
        List<?> all = starts == null ? List.of() : Refusals.entries(starts);
        if (all.isEmpty()) {
            report.skip(tie, Skip.MISSING_TIME);
            return false;
        }
        if (!endsGoWith(all, tie, ends) || !weightsGoWith(all, tie, amounts)) {
            return false;
        }
        boolean used = false;
        for (int i = 0; i < all.size(); i++) {
            job.checkpoint(i);
            long other = hasItems && Refusals.isList(amounts) ? tie.other() + ((long) i << ENTRY_SHIFT) : tie.other();
            used |= readOne(tie, other, all.get(i), entry(ends, i), entry(amounts, i));
        }
        return used;
    }

    private static @Nullable Object entry(@Nullable Object value, int index) {
        if (value == null || !Refusals.isList(value)) {
            return value;
        }
        List<?> entries = Refusals.entries(value);
        return index < entries.size() ? entries.get(index) : null;
    }

    private boolean endsGoWith(List<?> starts, Tie tie, @Nullable Object ends) {
        if (ends == null || !Refusals.isList(ends) || times.arePaired(starts, Refusals.entries(ends))) {
            return true;
        }
        return skip(
                tie,
                Skip.INVALID_TIME,
                requireNonNull(end),
                ends,
                InvalidTimeException.broken(
                        "does not go with the " + starts.size()
                                + " starts entry by entry. Give each start its end, with a value such as -1 and missingValues: [-1] where it has none"));
    }

    private boolean weightsGoWith(List<?> starts, Tie tie, @Nullable Object amounts) {
        if (amounts == null
                || !Refusals.isList(amounts)
                || (Refusals.entries(amounts).size() == starts.size()
                        && (!hasItems || weights.areTimesOfItem(tie.other(), starts)))) {
            return true;
        }
        return skip(
                tie,
                Skip.INVALID_WEIGHT,
                requireNonNull(weight),
                amounts,
                InvalidTimeException.broken(
                        "does not go with the " + starts.size() + " times entry by entry. Give each time its weight"
                                + (hasItems ? ", and all ties of one item the same times" : "")));
    }

    private boolean skip(
            Tie tie, Skip reason, PropertyProbe property, @Nullable Object value, InvalidTimeException fault) {
        invalid.failOrSkip(tie, property.name(), value, fault, property.equals(end));
        report.skip(tie, reason);
        return false;
    }

    private boolean readOne(
            Tie tie, long other, @Nullable Object startValue, @Nullable Object endValue, @Nullable Object amount) {
        if (weight == null) {
            return readTimes(tie, other, startValue, endValue, Double.NaN);
        }
        if (weights.isMissing(amount)) {
            report.skip(tie, Skip.INVALID_WEIGHT);
            return false;
        }
        double read;
        try {
            read = weights.read(amount);
        } catch (InvalidTimeException e) {
            return skip(tie, Skip.INVALID_WEIGHT, weight, amount, e);
        }
        return readTimes(tie, other, startValue, endValue, read);
    }

    private boolean readTimes(
            Tie tie, long other, @Nullable Object startValue, @Nullable Object endValue, double amount) {
        boolean atEnd = false;
        try {
            Moment start = startValue == null ? null : times.start(startValue);
            if (startValue == null || start == null) {
                report.skip(tie, Skip.MISSING_TIME);
                return false;
            }
            Moment finish = end == null && !input.openEnded() ? start : null;
            if (endValue != null) {
                atEnd = true;
                finish = times.end(endValue, start, startValue);
            }
            report.noteReadable(tie);
            return addWithinRange(tie, other, start, finish, amount);
        } catch (InvalidTimeException e) {
            return skip(tie, Skip.INVALID_TIME, atEnd ? requireNonNull(end) : time, atEnd ? endValue : startValue, e);
        }
    }

    /**
     * Passes on the part of a contact that lies between {@code from} and {@code to}, and returns false if there is no
     * such part. With {@code within}, a contact is a visit and is never cut: it is kept whole if its start lies in the
     * range.
     */
    private boolean addWithinRange(Tie tie, long other, Moment start, @Nullable Moment finish, double amount) {
        Moment from = timing.from();
        Moment to = timing.to();
        boolean isVisit = input.within() != null;
        boolean early = from != null && start.isBefore(from);
        Moment first = early ? requireNonNull(from) : start;
        boolean cut = !isVisit && to != null && finish != null && !finish.isBefore(to);
        Moment last = cut ? to : finish;
        boolean exclusive = cut || input.endExclusive();
        if ((early && isVisit) || isEmpty(first, to, true)) {
            return false;
        }
        if (isEmpty(first, last, exclusive)) {
            if (!early) {
                report.skip(tie, Skip.EMPTY_INTERVAL);
            }
            return false;
        }
        if (!isLoop(tie)) {
            sink.add(tie.number(), tie.node(), other, first, last, exclusive, kind, amount);
            watcher.see(tie, first, last);
            noteTimes(start, first, last);
        }
        return true;
    }

    private void noteTimes(Moment start, Moment first, @Nullable Moment last) {
        boolean isVisit = input.within() != null;

        report.widenTimeRange(start.type(), first, isVisit ? null : last);
        if (isVisit) {
            report.midnights().see(first, times.reader());
        }
    }

    private static boolean isEmpty(Moment first, @Nullable Moment last, boolean exclusive) {
        return last != null && (exclusive ? !first.isBefore(last) : last.isBefore(first));
    }
}
