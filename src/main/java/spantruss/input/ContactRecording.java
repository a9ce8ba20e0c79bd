package spantruss.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Limits;
import spantruss.arrays.RecordList;
import spantruss.config.InputSettings;
import spantruss.job.Job;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.TimeType;
import spantruss.time.WindowLadder;

/** Keeps the contacts of one scan with their exact times, so that they can be cut into windows of several sizes.
 * Their kinds are not kept. */
public final class ContactRecording implements TimedSink {
    private static final int START = 2;
    private static final int END = 4;
    private static final int WEIGHT = 6;
    private static final int END_KIND = 7;
    private static final long OPEN = 0;
    private static final long INCLUSIVE = 1;
    private static final long EXCLUSIVE = 2;

    private final RecordList records;
    private final boolean instantsOnly;
    private final WindowLadder ladder;
    private final Job job;

    public ContactRecording(InputSettings input, WindowLadder ladder, Job job) {
        this.instantsOnly = input.endProperty() == null && !input.openEnded() && input.weightProperty() == null;
        this.records = new RecordList(job, instantsOnly ? END : END_KIND + 1);
        this.ladder = ladder;
        this.job = job;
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
        Limits.check(records.size() + 1L, Limits.MAX_CONTACTS, "contacts");
        records.add(node, other);
        write(START, start);
        ladder.see(start);
        if (end != null) {
            ladder.seeEnd(end);
        }
        if (!instantsOnly) {
            write(END, end == null ? start : end);
            records.setLast(WEIGHT, Double.doubleToRawLongBits(weight));
            records.setLast(END_KIND, end == null ? OPEN : exclusive ? EXCLUSIVE : INCLUSIVE);
        }
    }

    public void replay(TimedSink sink, Consumer<InvalidTimeException> onOutOfRange) {
        job.begin("cutting windows", records.size());
        for (int i = 0; i < records.size(); i++) {
            if (i % 4096 == 0) {
                job.advance(4096);
            }
            Moment start = read(i, START);
            long kind = instantsOnly ? INCLUSIVE : records.get(i, END_KIND);
            Moment end = instantsOnly ? start : kind == OPEN ? null : read(i, END);
            double weight = instantsOnly ? Double.NaN : Double.longBitsToDouble(records.get(i, WEIGHT));
            try {
                sink.add(0, records.get(i, 0), records.get(i, 1), start, end, kind == EXCLUSIVE, 0, weight);
            } catch (InvalidTimeException e) {
                onOutOfRange.accept(e);
            }
        }
    }

    private void write(int word, Moment moment) {
        records.setLast(word, moment.whole());
        records.setLast(word + 1, Double.doubleToRawLongBits(moment.rest()));
    }

    /**
     * The type of a moment is not stored, because it does not change which window the moment is in. It only decides
     * whether the bounds of that window have to fit a long, and a survey returns no bounds.
     */
    private Moment read(int record, int word) {
        return new Moment(
                TimeType.FLOAT, records.get(record, word), Double.longBitsToDouble(records.get(record, word + 1)));
    }
}
