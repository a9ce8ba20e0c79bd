package spantruss.input.meeting;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.items.Visits;
import spantruss.job.Job;
import spantruss.time.Moment;

/** Stores visits with their exact times. They are numbered from 0 in the order in which they were added. */
public final class TimedVisits implements Visits {
    private static final int ITEM_AND_NODE = 0;
    private static final int WINDOW = 1;
    private static final int START = 2;
    private static final int REACH = 4;
    private static final int TIE_NUMBER = 6;

    // Only the test for luck needs these.
    private static final int KIND = 7;
    private static final int END = 8;

    /**
     * The heap for one visit: its record of seven longs, and its entries in the index by item and in the lists of its item.
     */
    static final int BYTES = 8 * (TIE_NUMBER + 1) + 28;

    private final RecordList records;
    private final Job job;

    /** The visits of each item, once the last has been added. */
    private @Nullable KeyIndex byItem;

    private final DenseIds items;
    private final boolean exclusive;

    /** What the rest of a {@link Moment} has to be divided by, to be a fraction of its whole. */
    private final double restPerUnit;

    /**
     * Starts empty.
     *
     * @param exclusive whether a visit that starts exactly at the reach of another fails to meet it
     * @param keepsAll whether kinds and ends are kept
     */
    TimedVisits(DenseIds items, boolean exclusive, boolean calendar, boolean keepsAll, Job job) {
        this.records = new RecordList(job, keepsAll ? END + 2 : KIND);
        this.items = items;
        this.exclusive = exclusive;
        this.restPerUnit = calendar ? 1e9 : 1;
        this.job = job;
    }

    void add(long tieNumber, int node, int item, int kind, Meetings.Times times) {
        Limits.check(records.size() + 1L, Limits.MAX_CONTACTS, "visits");
        records.add(Pairs.of(item, node), times.window());
        write(START, times.start());
        write(REACH, times.reach());
        records.setLast(TIE_NUMBER, tieNumber);
        if (records.width() > KIND) {
            records.setLast(KIND, kind);
            write(END, times.end());
        }
    }

    private void write(int word, @Nullable Moment moment) {
        records.setLast(word, moment == null ? Long.MAX_VALUE : moment.whole());
        // Adding 0.0 turns -0.0 into 0.0, which Double.compare would otherwise take for different times.
        records.setLast(word + 1, Double.doubleToRawLongBits(moment == null ? Double.MAX_VALUE : moment.rest() + 0.0));
    }

    @Override
    public int size() {
        return records.size();
    }

    /** Puts the visits in the order of their items and starts. Call it after the last {@link #add}. */
    void finish() {
        KeyIndex index = KeyIndex.of(items.size(), size(), visit -> Pairs.high(records.get(visit, ITEM_AND_NODE)), job);
        job.forEachWithScratch("sorting visits", items.size(), scratch -> item -> {
            scratch.cover((long) Integer.BYTES * index.size(item));
            index.sortValues(item, (one, other) -> {
                job.checkpoint(one + 1L);
                return compareStarts(one, other);
            });
        });
        byItem = index;
    }

    @Override
    public int node(int visit) {
        return Pairs.low(records.get(visit, ITEM_AND_NODE));
    }

    @Override
    public int itemCount() {
        return items.size();
    }

    @Override
    public long itemId(int item) {
        return items.key(item);
    }

    @Override
    public int[] visitsOf(int item) {
        return requireNonNull(byItem, "the visits are finished and not freed").values(item);
    }

    @Override
    public int kind(int visit) {
        return (int) records.get(visit, KIND);
    }

    @Override
    public double start(int visit) {
        return (double) records.get(visit, START) + rest(visit, START) / restPerUnit;
    }

    private double rest(int visit, int word) {
        return Double.longBitsToDouble(records.get(visit, word + 1));
    }

    @Override
    public long length(int from, int to) {
        long whole = records.get(to, END) - records.get(from, START);
        if (rest(to, END) == Double.MAX_VALUE || whole < 0) {
            return Long.MAX_VALUE;
        }
        // The margin keeps 2.3 - 0.3 from falling just short of 2.
        return whole + (long) Math.floor((rest(to, END) - rest(from, START)) / restPerUnit + 1e-10);
    }

    @Override
    public boolean follows(int earlier, int later, long maxGap) {
        return false;
    }

    @Override
    public boolean hasExactTimes() {
        return true;
    }

    @Override
    public long window(int visit) {
        return records.get(visit, WINDOW);
    }

    public long tieNumber(int visit) {
        return records.get(visit, TIE_NUMBER);
    }

    @Override
    public int compareStarts(int one, int other) {
        return compare(one, START, other, START);
    }

    int compareReaches(int one, int other) {
        return compare(one, REACH, other, REACH);
    }

    @Override
    public boolean reaches(int earlier, int later) {
        return compare(earlier, REACH, later, START) >= (exclusive ? 1 : 0);
    }

    private int compare(int one, int oneWord, int other, int otherWord) {
        int whole = Long.compare(records.get(one, oneWord), records.get(other, otherWord));
        return whole != 0 ? whole : Double.compare(rest(one, oneWord), rest(other, otherWord));
    }

    void clear() {
        records.clear();
        requireNonNull(byItem).close();
        byItem = null;
    }
}
