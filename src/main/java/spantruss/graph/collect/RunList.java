package spantruss.graph.collect;

import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.job.Job;

/**
 * The runs of one partition. A run is packed into one long, unless there are so many nodes and ranks that it needs two.
 */
public final class RunList {
    /** Takes one run. */
    interface Visitor {
        void visit(long pair, int first, int last);
    }

    private final int partition;
    private final RunPacking packing;
    private final boolean packed;
    private final RecordList records;
    private final Job job;
    private double heaviest = Double.NEGATIVE_INFINITY;

    RunList(int partition, RunPacking packing, Job job) {
        this.partition = partition;
        this.packing = packing;
        this.packed = packing.fits();
        this.records = new RecordList(job, packed ? 1 : 2);
        this.job = job;
    }

    /** An empty list for runs of any pairs, which belong to no partition and so are not packed. */
    public RunList(Job job) {
        this(0, new RunPacking(Integer.MAX_VALUE, Integer.MAX_VALUE, true), job);
    }

    public int size() {
        return records.size();
    }

    /**
     * The highest weight that a pair had in a window before the first run was added, for the warning that
     * {@code minWeight} left out every pair. It is negative infinity without {@code minWeight}.
     */
    double heaviest() {
        return heaviest;
    }

    void seeWeight(double weight) {
        heaviest = Math.max(heaviest, weight);
    }

    public void add(long pair, int first, int last) {
        if (packed) {
            records.add(packing.pack(pair, first, last));
        } else {
            records.add(pair, Pairs.of(first, last));
        }
    }

    /** Visits the runs in the order added. */
    void forEach(Visitor visitor) {
        for (int base = 0; base < size(); base += RecordList.CHUNK_RECORDS) {
            job.checkpoint();
            long[] chunk = records.chunkAt(base);
            int count = Math.min(RecordList.CHUNK_RECORDS, size() - base);
            if (packed) {
                for (int i = 0; i < count; i++) {
                    visitor.visit(packing.pair(chunk[i], partition), packing.first(chunk[i]), packing.last(chunk[i]));
                }
            } else {
                for (int i = 0; i < count; i++) {
                    visitor.visit(chunk[2 * i], Pairs.high(chunk[2 * i + 1]), Pairs.low(chunk[2 * i + 1]));
                }
            }
        }
    }

    long pair(int run) {
        return packed ? packing.pair(records.get(run, 0), partition) : records.get(run, 0);
    }

    int first(int run) {
        return packed ? packing.first(records.get(run, 0)) : Pairs.high(records.get(run, 1));
    }

    int last(int run) {
        return packed ? packing.last(records.get(run, 0)) : Pairs.low(records.get(run, 1));
    }

    /** Frees the runs and their charge. */
    void clear() {
        records.clear();
    }
}
