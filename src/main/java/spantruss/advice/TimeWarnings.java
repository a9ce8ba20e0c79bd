package spantruss.advice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.CypherText;
import spantruss.input.FarFutureEnds;
import spantruss.input.Scan;
import spantruss.input.value.Midnights;
import spantruss.time.EpochUnit;
import spantruss.time.Moment;
import spantruss.time.Numbers;
import spantruss.time.parse.TimeReader;

/** Warns of times that were read, but probably not as they were meant. */
public final class TimeWarnings {
    private static final int LAST_LIKELY_YEAR = 2200;

    private final Scan scan;
    private final TimeReader reader;
    private final Moment first;
    private final Moment lastStart;

    private TimeWarnings(Scan scan) {
        this.scan = scan;
        this.reader = scan.timing().reader();
        this.first = requireNonNull(scan.report().earliest());
        this.lastStart = requireNonNull(scan.report().latestStart());
    }

    public static List<String> of(Scan scan) {
        if (scan.report().earliest() == null) {
            return List.of();
        }
        TimeWarnings warnings = new TimeWarnings(scan);
        return Stream.of(
                        warnings.datesReadAsCounts().or(warnings::unlikelyUnit),
                        warnings.farEnd(),
                        warnings.midnights())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> datesReadAsCounts() {
        return Optional.ofNullable(scan.report().times().digitsPattern())
                .filter(pattern -> reader.pattern() == null)
                .map(pattern -> "All times look like dates of the form " + pattern
                        + ", but were read as counts, so the last day of a month is not next to the first of the next. Set timeFormat: '"
                        + pattern + "'" + (reader.unit() == null ? "" : " in place of timeUnit")
                        + ", with a duration such as 'P1D' as window.");
    }

    /**
     * Warns if {@code timeUnit} puts all starts around 1970 or in the far future, and names the units that would put
     * the last start within 40 years of 2020.
     */
    private Optional<String> unlikelyUnit() {
        EpochUnit unit = reader.unit();
        if (unit == null || !scan.report().type().isNumber()) {
            return Optional.empty();
        }
        int from = year(reader.dateOf(first));
        int to = year(reader.dateOf(lastStart));
        if (!(from >= 1969 && to == 1970) && from <= LAST_LIKELY_YEAR) {
            return Optional.empty();
        }
        Moment number = Numbers.moment(
                (Number) scan.grid().show(lastStart, scan.report().type()));
        String cure = Arrays.stream(EpochUnit.values())
                .filter(other -> unit.countsDays() || !other.countsDays())
                .filter(other ->
                        Math.abs(year(new TimeReader(false, reader.zone(), other, null, null).dateOf(number)) - 2020L)
                                <= 40)
                .map(other -> "With timeUnit: '" + other.spelling() + "' it would end on "
                        + LocalDate.ofInstant(other.toInstant(number, reader.zone()), reader.zone()) + ".")
                .collect(Collectors.joining(" "));
        return Optional.of("With timeUnit '" + unit.spelling() + "' the data lies "
                + (to == 1970 ? "in 1970. " : "past the year " + LAST_LIKELY_YEAR + ". ")
                + (cure.isEmpty()
                        ? "If the times count from some other start, remove timeUnit and give window as a number."
                        : cure));
    }

    private static int year(@Nullable ZonedDateTime date) {
        return date == null ? Integer.MAX_VALUE : date.getYear();
    }

    private Optional<String> midnights() {
        Midnights midnights = scan.report().midnights();
        if (midnights.count() == 0 || !midnights.mislead(scan.input().within(reader), reader)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%,d of %,d times are exactly midnight. They probably have no time of day, and so with within they all look simultaneous,"
                        + " which can make a false team. Leave those ties out, or remove within.",
                midnights.count(),
                midnights.ofAll()));
    }

    private Optional<String> farEnd() {
        Moment last = requireNonNull(scan.report().latest());
        if (!new FarFutureEnds(scan.period(), scan.report(), reader).exist()) {
            return Optional.empty();
        }

        return Optional.of("Some ties end at " + PeriodText.of(last, scan) + ", far beyond the last start, "
                + PeriodText.of(lastStart, scan) + ". If that stands for a tie that goes on, set "
                + CypherText.missingValuesSetting(scan.grid().show(last, last.type())) + ".");
    }
}
