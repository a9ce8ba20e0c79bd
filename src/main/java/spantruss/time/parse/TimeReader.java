package spantruss.time.parse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spantruss.time.EpochUnit;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.Numbers;
import spantruss.time.Padding;
import spantruss.time.TimeType;
import spantruss.time.window.CalendarGrid;
import spantruss.time.window.Grid;
import spantruss.time.window.NumberGrid;
import spantruss.time.window.WindowSize;

/** Reads single values as times, either for numeric windows or for windows of the calendar. */
public record TimeReader(
        boolean calendar,
        ZoneId zone,
        @Nullable EpochUnit unit,
        @Nullable DatePattern pattern) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    /** Whether a value is four digits of text, which are a year to windows of the calendar and a number to the others. */
    public static boolean isYear(Object value) {
        return value instanceof String text && YEAR.matcher(Padding.strip(text)).matches();
    }

    /** Whether a value, by itself, calls for windows of the calendar; null when it is no time at all. */
    public static @Nullable Boolean isCalendarTime(Object value) {
        if (value instanceof Number || (value instanceof String text && Numbers.parse(text) != null)) {
            return false;
        }
        try {
            return new TimeReader(true, ZoneOffset.UTC, null, null).read(value) == null ? null : true;
        } catch (InvalidTimeException e) {
            return e.needsSetting() ? true : null;
        }
    }

    /**
     * Lays windows over the moments of this reader.
     *
     * @param size of the kind that this reader is for
     */
    public Grid grid(WindowSize size, @Nullable Moment origin) {
        return size instanceof WindowSize.Numeric numeric
                ? new NumberGrid(origin == null ? BigDecimal.ZERO : origin.decimal(), numeric.size())
                : new CalendarGrid((WindowSize.Calendar) size, origin, zone, unit);
    }

    /**
     * The moment of a value in the data, or null when it is blank.
     *
     * @throws InvalidTimeException when it is unreadable or ambiguous
     */
    public @Nullable Moment read(Object value) {
        if (!calendar && value instanceof Number number) {
            return Numbers.moment(number);
        }
        Object clean = value instanceof String text ? Padding.strip(text) : value;
        if (clean.equals("")) {
            return null;
        }
        if (calendar) {
            return readCalendar(clean);
        }
        Number number = clean instanceof String text ? Numbers.parse(text) : null;
        if (number != null) {
            return Numbers.moment(number);
        }
        if (isCalendarTime(clean) != null) {
            throw InvalidTimeException.unexplained("is a date or time, but window is a number. Write window as a"
                    + " duration, such as 'PT5M' for five minutes, 'P1D' for a day or 'P1M' for a month");
        }
        throw InvalidTimeException.broken("is not a number. Correct it");
    }

    /** The moment of an argument. Where numbers have a unit, a date may stand for one. */
    public Moment readArgument(Object value) {
        if (!calendar && unit != null && Boolean.TRUE.equals(isCalendarTime(value))) {
            Moment date = new TimeReader(true, zone, unit, pattern).readArgument(value);
            return Numbers.moment(Numbers.toCypher(unit.toNumber(date.instant(), zone), TimeType.INTEGER));
        }
        if (!calendar && Boolean.TRUE.equals(isCalendarTime(value))) {
            throw InvalidTimeException.unexplained("is a date or time, but window is a number. Give a number in the"
                    + " unit of the data, or name that unit with timeUnit");
        }
        Moment moment = read(value);
        if (moment == null) {
            throw InvalidTimeException.broken("is blank. Give a time");
        }
        return moment;
    }

    private Moment readCalendar(Object value) {
        Moment moment = value instanceof String || value instanceof Number ? readSpelled(value) : readTemporal(value);
        if (!CalendarGrid.isInRange(moment, 0)) {
            throw InvalidTimeException.outOfRange();
        }
        return moment;
    }

    private Moment readTemporal(Object value) {
        if (value instanceof ZonedDateTime zoned) {
            return Moment.of(TimeType.ZONED_DATETIME, zoned.toInstant());
        }
        if (value instanceof LocalDateTime local) {
            return Moment.of(TimeType.LOCAL_DATETIME, local.atZone(zone).toInstant());
        }
        if (value instanceof LocalDate date) {
            return Moment.of(TimeType.DATE, date.atStartOfDay(zone).toInstant());
        }
        throw InvalidTimeException.broken(
                "is not a point in time. Use a number, a DATE, a LOCAL or ZONED DATETIME, or a string");
    }

    private Moment readSpelled(Object value) {
        Instant patterned = pattern == null ? null : pattern.read(value.toString(), zone);
        if (patterned != null) {
            return Moment.of(TimeType.ZONED_DATETIME, patterned);
        }
        Number number = value instanceof Number given ? given : Numbers.parse(value.toString());
        if (number != null && unit != null) {
            Moment count = Numbers.moment(number);
            return Moment.of(count.type(), unit.toInstant(count, zone));
        }
        try {
            if (number != null && !isYear(value)) {
                throw Ambiguities.ofNumber(Numbers.moment(number), zone);
            }
            return Moment.of(TimeType.ZONED_DATETIME, DateText.read(value.toString(), zone));
        } catch (InvalidTimeException e) {
            throw pattern == null ? e : pattern.mismatch();
        }
    }
}
