package spantruss.support;

import java.util.Random;
import java.util.SplittableRandom;

/** Random sources for tests. */
public final class Seeds {
    private Seeds() {}

    /** Neighbouring seeds, which jqwik favours, would give {@link Random} nearly the same first draws. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }
}
