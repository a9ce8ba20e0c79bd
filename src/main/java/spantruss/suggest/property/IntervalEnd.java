package spantruss.suggest.property;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.time.Moment;
import spantruss.time.TimeType;
import spantruss.time.parse.TimeReader;

/**
 * A property that can serve as {@code endProperty}, because its value is hardly ever before that of the start property
 * in the same row.
 *
 * @param placeholders its values that stand for "no end yet", such as -1 or 9999-12-31, as Cypher would give them
 */
public record IntervalEnd(String property, List<Object> placeholders) {
    private static final int LONGEST_IN_YEARS = 100;
    private static final int LONGEST_IN_RANGES_OF_STARTS = 100;
    private static final int MOST_PLACEHOLDERS = 3;
    private static final double SECONDS_PER_DAY = 86_400;
    private static final int TRIED_FIRST = 20;

    /**
     * The start of one sampled tie, and its value of the property that may be the end. {@code end} is null if that
     * value is no time.
     */
    private record Pair(
            Moment start, Object endValue, @Nullable Moment end) {
        boolean isInOrder() {
            return end != null && !end.isBefore(start);
        }

        // Whether this looks like a real interval. A start of 0 or -1 may only mean "none". And a date as start, with a
        // time on that same date as end, is probably one moment stored twice.
        boolean lasts() {
            if (end == null || !start.isBefore(end) || start.whole() == 0 || start.whole() == -1) {
                return false;
            }
            return start.type() != TimeType.DATE || end.whole() - start.whole() >= SECONDS_PER_DAY;
        }
    }

    /**
     * The properties of the sample that could hold the ends of intervals whose starts are in the property {@code
     * start}.
     */
    static List<IntervalEnd> after(String start, Spelling spelling, PropertySample sample) {
        if (PropertyName.of(start).meansNoEvent()) {
            return List.of();
        }
        TimeReader reader = spelling.reader();
        List<IntervalEnd> ends = new ArrayList<>();
        for (String name : sample.names()) {
            PropertyName words = PropertyName.of(name);
            boolean isUnnamedNumber =
                    spelling.scale() == Spelling.Scale.PLAIN && !words.meansTime() && !words.meansEnd();
            if (name.equals(start) || words.meansNoEvent() || words.deniesTime() || isUnnamedNumber) {
                continue;
            }
            if (pairs(sample, start, name, reader).limit(TRIED_FIRST).anyMatch(pair -> pair.end != null)) {
                boolean isNamed = words.meansEnd() && !PropertyName.of(start).meansEnd();
                judge(
                                name,
                                isNamed,
                                spelling.scale(),
                                pairs(sample, start, name, reader).toList())
                        .ifPresent(ends::add);
            }
        }
        return ends;
    }

    private static Stream<Pair> pairs(PropertySample sample, String start, String end, TimeReader reader) {
        return sample.rows().stream().flatMap(row -> {
            List<Object> starts = PropertySample.values(row, start);
            List<Object> ends = PropertySample.values(row, end);
            Moment first = starts.isEmpty() || ends.isEmpty() ? null : Spelling.read(reader, starts.get(0));
            return first == null
                    ? Stream.empty()
                    : Stream.of(new Pair(first, ends.get(0), Spelling.read(reader, ends.get(0))));
        });
    }

    private static Optional<IntervalEnd> judge(String name, boolean isNamed, Spelling.Scale scale, List<Pair> all) {
        DoubleSummaryStatistics starts =
                all.stream().mapToDouble(pair -> (double) pair.start.whole()).summaryStatistics();
        double longest = scale == Spelling.Scale.PLAIN
                ? LONGEST_IN_RANGES_OF_STARTS * Math.max(1000, starts.getMax() - starts.getMin())
                : LONGEST_IN_YEARS * scale.year();
        Predicate<Pair> isPlaceholder = pair -> (pair.end != null && pair.end.whole() > starts.getMax() + longest)
                || (!pair.isInOrder() && isZeroOrMinusOne(pair.endValue, all));
        List<Object> placeholders = all.stream()
                .filter(isPlaceholder)
                .map(pair -> StrayTimes.asArgument(pair.endValue))
                .distinct()
                .sorted(Comparator.comparing(Object::toString))
                .toList();
        List<Pair> pairs = all.stream().filter(isPlaceholder.negate()).toList();
        long misfits = pairs.stream().filter(pair -> !pair.isInOrder()).count();
        boolean fits = placeholders.size() <= MOST_PLACEHOLDERS
                && (10 * misfits <= pairs.size() || Proportion.isFew(misfits, pairs.size()))
                && (isNamed || looksLikeIntervals(pairs, misfits, scale, starts.getMax()));
        return fits ? Optional.of(new IntervalEnd(name, placeholders)) : Optional.empty();
    }

    private static boolean isZeroOrMinusOne(Object value, List<Pair> all) {
        String text = value.toString();
        return Stream.of(0L, -1L)
                .anyMatch(none ->
                        text.equals(none.toString()) && all.stream().noneMatch(pair -> pair.start.whole() == none));
    }

    // With plain numbers or years, an unrelated number such as a price can happen to be larger than the start. So at
    // least one of the ends must also lie no later than the last start.
    private static boolean looksLikeIntervals(List<Pair> pairs, long misfits, Spelling.Scale scale, double lastStart) {
        return pairs.stream().filter(Pair::lasts).count() > 2 * misfits
                && (scale == Spelling.Scale.CALENDAR
                        || pairs.stream().anyMatch(pair -> pair.end != null && pair.end.whole() <= lastStart));
    }
}
