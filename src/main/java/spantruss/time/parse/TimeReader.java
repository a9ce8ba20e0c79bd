package spantruss.time.parse;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spantruss.time.CalendarGrid;
import spantruss.time.EpochUnit;
import spantruss.time.Grid;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.NumberGrid;
import spantruss.time.Numbers;
import spantruss.time.Padding;
import spantruss.time.TimeType;
import spantruss.time.WindowSize;

/** Reads single values as times, either for numeric windows or for windows of the calendar. */
public record TimeReader(
        boolean calendar,
        ZoneId zone,
        @Nullable EpochUnit unit,
        @Nullable DatePattern pattern,
        @Nullable Language language) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    /** Whether a value is a text of four digits. That is a year if the window is a duration, and otherwise a number. */
    public static boolean isYear(Object value) {
        return value instanceof String text && YEAR.matcher(Padding.strip(text)).matches();
    }

    /** True if a value is a date or time, false if it is a number, and null if it is neither. */
    public static @Nullable Boolean isCalendarTime(Object value) {
        if (value instanceof Number || (value instanceof String text && Numbers.parse(text) != null)) {
            return false;
        }
        try {
            return new TimeReader(true, ZoneOffset.UTC, null, null, null).read(value) == null ? null : true;
        } catch (InvalidTimeException e) {
            return e.needsSetting() ? true : null;
        }
    }

    /**
     * Makes the grid that assigns the moments of this reader to windows.
     *
     * @param size a duration if this reader is for calendar windows, and otherwise a number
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
        Number number = number(clean);
        if (number != null) {
            return Numbers.moment(number);
        }
        if (Boolean.TRUE.equals(isCalendarTime(clean))) {
            if (lacksDate(clean)) {
                throw DateText.lacksDate();
            }
            throw InvalidTimeException.unexplained("is a date or time, but window is a number. Write window as a"
                    + " duration, such as 'PT5M' for five minutes, 'P1D' for a day or 'P1M' for a month");
        }
        throw notANumber(clean, "is not a number");
    }

    /** The number that a value is or spells, or null. */
    public @Nullable Number number(Object value) {
        if (value instanceof String text) {
            return language == null ? Numbers.parse(text) : language.number(text);
        }
        return value instanceof Number number ? number : null;
    }

    /**
     * The error for a value that should be a number. It mentions the key {@code locale} if the value would be a number
     * in another language, as 1.234,5 is in German.
     */
    public InvalidTimeException notANumber(Object value, String fault) {
        if (value instanceof String text && language != null && Numbers.parse(text) != null) {
            return InvalidTimeException.unexplained(fault + " in the spelling of locale '"
                    + language.locale().toLanguageTag() + "'. Correct the one or the other");
        }
        String advice = value instanceof String text ? Language.numberAdvice(text) : "";
        return advice.isEmpty()
                ? InvalidTimeException.broken(fault + ". Correct it")
                : InvalidTimeException.unexplained(fault + ". " + advice);
    }

    public TimeReader with(DatePattern other) {
        return new TimeReader(calendar, zone, unit, other, language);
    }

    /**
     * The moment that lies {@code length} after {@code start}. Adding a duration to a number, or a number to a date,
     * needs a {@code timeUnit}.
     */
    public Moment after(Moment start, WindowSize length) {
        try {
            if (length instanceof WindowSize.Numeric number) {
                return number.size().signum() == 0 ? start : viaNumber(start, count -> count.add(number.size()));
            }
            if (calendar) {
                return Moment.of(start.type(), ((WindowSize.Calendar) length).after(start.instant(), zone));
            }
            if (unit == null) {
                throw InvalidTimeException.unexplained(
                        "is a duration, but the times are plain numbers. Name their unit with timeUnit");
            }
            Instant end = ((WindowSize.Calendar) length).after(unit.toInstant(start, zone), zone);
            return Numbers.moment(Numbers.toCypher(unit.toNumber(end, zone), TimeType.INTEGER));
        } catch (DateTimeException | ArithmeticException e) {
            throw InvalidTimeException.outOfRange();
        }
    }

    private Moment viaNumber(Moment start, UnaryOperator<BigDecimal> change) {
        BigDecimal count = calendar ? requireNonNull(unit).toNumber(start.instant(), zone) : start.decimal();
        Moment changed = Numbers.moment(Numbers.toCypher(change.apply(count), TimeType.INTEGER));
        return calendar ? Moment.of(start.type(), requireNonNull(unit).toInstant(changed, zone)) : changed;
    }

    private static boolean lacksDate(Object value) {
        return value instanceof LocalTime
                || value instanceof OffsetTime
                || (value instanceof String text && DateText.isTimeOfDay(text));
    }

    /** Reads an argument such as from or to. If the times are numbers with a timeUnit, it may also be a date. */
    public Moment readArgument(Object value) {
        if (!calendar && unit != null && Boolean.TRUE.equals(isCalendarTime(value))) {
            Moment date = readDateForNumber(value);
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

    // Reads a date that is given as from, to or origin in a call whose window is a plain number. The usual error for an
    // unreadable date advises timeFormat. Such a call refuses that key, so another error is thrown instead.
    private Moment readDateForNumber(Object value) {
        try {
            return new TimeReader(true, zone, unit, pattern, language).readArgument(value);
        } catch (InvalidTimeException e) {
            throw InvalidTimeException.unexplained(
                    "is no date that has just one reading. Write it with the year first, such as '2024-03-25 14:30'");
        }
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
        throw lacksDate(value)
                ? DateText.lacksDate()
                : InvalidTimeException.broken(
                        "is not a point in time. Use a number, a DATE, a LOCAL or ZONED DATETIME, or a string");
    }

    /** Reads a text or a number: by the call's pattern if it fits, and otherwise as if there were no pattern. */
    private Moment readSpelled(Object value) {
        InvalidTimeException faultAfterDate = null;
        try {
            Instant patterned = pattern == null ? null : readByPattern(value, pattern);
            if (patterned != null) {
                return Moment.of(TimeType.ZONED_DATETIME, patterned);
            }
        } catch (InvalidTimeException e) {
            if (!requireNonNull(pattern).isDateOnly()) {
                throw e;
            }
            // The date fitted the pattern, but the text after it was unreadable. The whole text may still be in one of
            // the spellings that need no pattern, so this error is thrown only if those fail too.
            faultAfterDate = e;
        }
        Number number = number(value);
        if (number != null && unit != null) {
            Moment count = Numbers.moment(number);
            return Moment.of(count.type(), unit.toInstant(count, zone));
        }
        if (number != null && !isYear(value)) {
            throw pattern == null ? Ambiguities.ofNumber(Numbers.moment(number), zone) : pattern.mismatch();
        }
        try {
            return Moment.of(TimeType.ZONED_DATETIME, readText(value.toString()));
        } catch (InvalidTimeException e) {
            throw faultAfterDate == null ? explain(value.toString(), e) : faultAfterDate;
        }
    }

    private @Nullable Instant readByPattern(Object value, DatePattern given) {
        String text = value.toString();
        try {
            Instant instant = given.read(text, zone);
            if (instant != null) {
                return instant;
            }
        } catch (InvalidTimeException e) {
            // The time of day may be unreadable only because of a word such as the German "Uhr". So if there is a
            // language, the text is tried again below without such words.
            if (language == null || !given.isDateOnly()) {
                throw e;
            }
        }
        // pandas writes a column of whole numbers with gaps as floats, such as 20240325.0. It uses a dot whatever the
        // call's locale is, so that spelling is tried too.
        Number number = number(value);
        number = number == null ? Numbers.parse(text) : number;
        if (number == null) {
            return language == null ? null : given.read(language.inEnglish(text), zone);
        }
        // A text of digits alone has already failed above. It is not tried again as a number, because without its
        // leading zeros it could fit the pattern as another date.
        boolean isWhole = number.doubleValue() == (double) number.longValue();
        return isWhole && !text.chars().allMatch(Character::isDigit)
                ? given.read(Long.toString(number.longValue()), zone)
                : null;
    }

    private Instant readText(String text) {
        String translated = language == null ? text : language.inEnglish(text);
        return DateText.read(
                translated.equals(text) || isCalendarText(translated) || !isCalendarText(text) ? translated : text,
                text,
                zone);
    }

    /** The most helpful error for a text that nothing could read. */
    private InvalidTimeException explain(String text, InvalidTimeException fault) {
        if (unit != null && !Language.numberAdvice(text).isEmpty()) {
            return notANumber(text, "is not a number");
        }
        boolean mayBeForeign = !fault.needsSetting()
                && text.length() <= DateText.LONGEST
                && text.chars().anyMatch(Character::isDigit)
                && text.chars().anyMatch(Character::isLetter);
        return Language.common()
                .limit(mayBeForeign ? Long.MAX_VALUE : 0)
                .filter(other -> {
                    String english = other.inEnglish(text);
                    return !english.equals(text)
                            && (isKnownSpelling(english) || (pattern != null && pattern.fits(english)));
                })
                .findFirst()
                .map(other -> InvalidTimeException.unexplained(
                        "has words of another language. Name that, for example with locale: '"
                                + other.locale().toLanguageTag() + "'"))
                .orElseGet(() -> pattern == null ? fault : pattern.mismatch());
    }

    /** Whether a text with letters is in a known spelling, even if it takes one more setting to read it. */
    private static boolean isKnownSpelling(String text) {
        try {
            DateText.read(text, text, ZoneOffset.UTC);
        } catch (InvalidTimeException e) {
            if (!e.needsSetting()) {
                return false;
            }
        }
        return text.chars().anyMatch(Character::isLetter);
    }

    private static boolean isCalendarText(String text) {
        try {
            DateText.read(text, text, ZoneOffset.UTC);
            return text.chars().anyMatch(Character::isLetter);
        } catch (InvalidTimeException e) {
            return false;
        }
    }

    /** The moment as a date and time, or null if it is a number without a unit or lies outside the range of dates. */
    public @Nullable ZonedDateTime dateOf(Moment moment) {
        EpochUnit given = unit();
        try {
            if (calendar()) {
                return moment.instant().atZone(zone());
            }
            return given == null ? null : given.toInstant(moment, zone()).atZone(zone());
        } catch (InvalidTimeException | DateTimeException offTheCalendar) {
            return null;
        }
    }
}
