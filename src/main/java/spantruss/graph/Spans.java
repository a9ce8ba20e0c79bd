package spantruss.graph;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A set of windows, kept as an ascending list of spans with at least one missing window between any two. */
public final class Spans {
    public static final Spans NONE = new Spans(new long[0]);

    private static final int WORDS = 3;

    /** Three entries for each span: its first window, its last window, and the total length of the earlier spans. */
    private final long[] words;

    private Spans(long[] words) {
        this.words = words;
    }

    /** The union of {@code count} spans, which may overlap but must be given in the order of their first windows. */
    public static Spans union(int count, IntToLongFunction first, IntToLongFunction last) {
        long[] words = new long[WORDS * count];
        int at = -WORDS;
        for (int i = 0; i < count; i++) {
            if (at < 0 || first.applyAsLong(i) > words[at + 1] + 1) {
                at += WORDS;
                words[at] = first.applyAsLong(i);
                words[at + 1] = words[at];
                words[at + 2] = at == 0 ? 0 : words[at - 1] + words[at - 2] - words[at - 3] + 1;
            }
            words[at + 1] = Math.max(words[at + 1], last.applyAsLong(i));
        }
        return new Spans(at + WORDS == words.length ? words : Arrays.copyOf(words, at + WORDS));
    }

    public int size() {
        return words.length / WORDS;
    }

    public long first(int span) {
        return words[WORDS * span];
    }

    public long last(int span) {
        return words[WORDS * span + 1];
    }

    public long firstWindow() {
        return first(0);
    }

    public long lastWindow() {
        return last(size() - 1);
    }

    public long windowCount() {
        return windowsUpTo(lastWindow());
    }

    /** How many of the windows {@code first..last} are in these spans. */
    public long overlap(long first, long last) {
        return first > last ? 0 : windowsUpTo(last) - windowsUpTo(first - 1);
    }

    /** The index of the last span that begins at or before the window, or -1 if there is none. */
    public int floor(long window) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (first(middle) <= window) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** How many windows of these spans lie at or before the given window. */
    public long windowsUpTo(long window) {
        int span = floor(window);
        return span < 0 ? 0 : words[WORDS * span + 2] + Math.min(window, last(span)) - first(span) + 1;
    }
}
