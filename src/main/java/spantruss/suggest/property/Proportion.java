package spantruss.suggest.property;

import java.util.List;
import java.util.stream.IntStream;

/** Takes parts of a sample, and says when a part counts as exceptions, or as the rule. */
public final class Proportion {
    private static final int HANDFUL = 3;

    private Proportion() {}

    /**
     * Whether a part is at most a fiftieth of the whole. For the sake of small samples, a part of up to three also
     * counts, if it is at most a fifth.
     */
    public static boolean isFew(long part, long whole) {
        return 50 * part <= whole || (part <= HANDFUL && isMinor(part, whole));
    }

    /** At most {@code most} entries, taken at even steps through the whole list. */
    public static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    /** Whether a part is at most one in five. */
    public static boolean isMinor(long part, long whole) {
        return 5 * part <= whole;
    }

    /** Whether a part is at least four in five, of a sample that is not empty. */
    public static boolean isMost(long part, long whole) {
        return part > 0 && isMinor(whole - part, whole);
    }
}
