package spantruss.graph.items;

import spantruss.arrays.DenseIds;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.ContactWalk;
import spantruss.graph.WindowAxis;
import spantruss.job.Job;

/** Visits whose times are windows: a copy of a call's contacts with items. */
public final class WindowVisits implements Visits, AutoCloseable {
    private static final int ITEM_AND_NODE = 0;
    private static final int FIRST_AND_LAST = 1;
    private static final int KIND = 2;
    private static final int TIE_NUMBER = 3;

    private final RecordList records;
    private final WindowAxis axis;
    private final DenseIds items;

    public WindowVisits(ContactWalk visits, DenseIds items, Job job) {
        this.records = new RecordList(job, TIE_NUMBER + 1);
        this.axis = visits.axis();
        this.items = items;
        visits.forEach(visit -> {
            records.add(Pairs.of(visit.other, visit.node), Pairs.of(visit.first, visit.last));
            records.setLast(KIND, visit.kind);
            records.setLast(TIE_NUMBER, visit.tieNumber);
        });
    }

    @Override
    public int size() {
        return records.size();
    }

    @Override
    public int node(int visit) {
        return Pairs.low(records.get(visit, ITEM_AND_NODE));
    }

    @Override
    public long item(int visit) {
        return items.key(Pairs.high(records.get(visit, ITEM_AND_NODE)));
    }

    @Override
    public int kind(int visit) {
        return (int) records.get(visit, KIND);
    }

    @Override
    public long tieNumber(int visit) {
        return records.get(visit, TIE_NUMBER);
    }

    @Override
    public long window(int visit) {
        return axis.window(Pairs.high(records.get(visit, FIRST_AND_LAST)));
    }

    private long lastWindow(int visit) {
        return axis.window(Pairs.low(records.get(visit, FIRST_AND_LAST)));
    }

    @Override
    public double start(int visit) {
        return Pairs.high(records.get(visit, FIRST_AND_LAST));
    }

    @Override
    public int compareStarts(int one, int other) {
        return Long.compare(window(one), window(other));
    }

    @Override
    public boolean reaches(int earlier, int later) {
        return window(later) <= lastWindow(earlier);
    }

    @Override
    public boolean followsAtOnce(int earlier, int later) {
        return window(later) == lastWindow(earlier) + 1;
    }

    @Override
    public long length(int from, int to) {
        return lastWindow(to) - window(from);
    }

    @Override
    public boolean countsArrivalsOnly() {
        return false;
    }

    @Override
    public void close() {
        records.clear();
    }
}
