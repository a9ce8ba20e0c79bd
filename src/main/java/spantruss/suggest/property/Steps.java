package spantruss.suggest.property;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import spantruss.time.Numbers;

/**
 * A property whose values could number the steps of a study, such as its phases or waves: they are small whole numbers
 * that repeat and leave no gaps.
 *
 * @param skew how far the mean lies from the middle of the range, as a part of the range. It is small for steps, and
 *     large for a count, such as that of calls, which is mostly 1
 */
record Steps(String property, double skew) {
    static final Spelling SPELLING =
            new Spelling(Map.of(), Spelling.Scale.PLAIN, "steps in time, which is a guess from its numbers");

    private static final Set<String> NAMES = PropertyName.setOf("phase wave stage term session episode chapter");
    private static final int FEWEST = 3;
    private static final int GREATEST = 200;

    /** The name of the likeliest such property. */
    static Optional<String> among(PropertySample sample) {
        return sample.names().stream()
                .filter(name -> !PropertyName.of(name).deniesTime())
                .flatMap(name -> of(name, sample).stream())
                .min(Comparator.comparing((Steps steps) ->
                                !PropertyName.of(steps.property).hasAny(NAMES))
                        .thenComparingDouble(Steps::skew))
                .map(Steps::property);
    }

    private static Optional<Steps> of(String name, PropertySample sample) {
        List<Object> values = sample.values(name);
        List<Long> numbers = values.stream()
                .map(value -> Numbers.parse(value.toString()))
                .filter(number -> number != null && number.doubleValue() == (double) number.longValue())
                .map(number -> Objects.requireNonNull(number).longValue())
                .toList();
        LongSummaryStatistics all = numbers.stream().mapToLong(number -> number).summaryStatistics();
        long distinct = Set.copyOf(numbers).size();
        long range = all.getMax() - all.getMin() + 1;
        // A sample may miss one step in twenty.
        boolean fits = distinct >= FEWEST
                && numbers.size() == values.size()
                && Proportion.isMost(values.size(), sample.rows().size())
                && all.getMin() >= 0
                && all.getMax() <= GREATEST
                && numbers.size() >= 2 * distinct
                && 20 * (range - distinct) <= range;
        double middle = (all.getMin() + all.getMax()) / 2.0;
        return fits
                ? Optional.of(new Steps(name, Math.abs(all.getAverage() - middle) / (double) range))
                : Optional.empty();
    }
}
