package spantruss.report.facts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Collects the numbers and booleans of one property, for a {@link Summary}. */
final class Summarizer {
    /** A number in a list that grows by half, while that is copied. */
    private static final int BYTES_PER_NUMBER = 20;

    private final DoubleArrayList numbers = new DoubleArrayList();

    private final PeakCharge memory;
    private int booleans;
    private int trues;

    Summarizer(PeakCharge memory) {
        this.memory = memory;
    }

    void add(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            booleans++;
            trues += flag ? 1 : 0;
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            memory.cover(BYTES_PER_NUMBER * (numbers.size() | 1023L));
            numbers.add(number.doubleValue());
        }
    }

    Summary of(ShownProperty.Type type, Job job) {
        if (type == ShownProperty.Type.BOOLEAN) {
            return new Summary(booleans, (double) trues / booleans);
        }
        int count = numbers.size();
        if (count == 0) {
            return new Summary(0, Double.NaN);
        }
        try (PeakCharge scratch = job.peakCharge()) {
            int[] order = new RadixSort(scratch, job).order(count, i -> sortKey(numbers.getDouble(i)));
            return new Summary(
                    count, numbers.getDouble(order[(count - 1) / 2]) / 2 + numbers.getDouble(order[count / 2]) / 2);
        }
    }

    /** The bits of negative doubles sort the wrong way round. The last bit goes, as the sort needs its keys closer together. */
    private static long sortKey(double number) {
        long bits = Double.doubleToLongBits(number);
        return (bits < 0 ? bits ^ Long.MAX_VALUE : bits) >> 1;
    }
}
