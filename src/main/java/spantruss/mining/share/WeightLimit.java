package spantruss.mining.share;

import java.math.BigDecimal;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.jspecify.annotations.Nullable;

/** Applies {@code minWeight} to the weight of a pair in a window, and remembers the highest that it has seen. */
final class WeightLimit {
    /** So that 0.7 + 0.1 reaches 0.8, as it does on paper. */
    private static final double ROUNDING = 1e-11;

    private final double least;
    private final DoubleAccumulator heaviest = new DoubleAccumulator(Math::max, Double.NEGATIVE_INFINITY);

    WeightLimit(@Nullable BigDecimal minWeight) {
        this.least = minWeight == null ? Double.NEGATIVE_INFINITY : minWeight.doubleValue() * (1 - ROUNDING);
    }

    boolean isSet() {
        return least > Double.NEGATIVE_INFINITY;
    }

    boolean admits(double weight) {
        if (weight < least) {
            heaviest.accumulate(weight);
        }
        return weight >= least;
    }

    /** The highest weight that was too low, or negative infinity. */
    double heaviestLeftOut() {
        return heaviest.get();
    }
}
