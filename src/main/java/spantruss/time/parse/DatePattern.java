package spantruss.time.parse;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spantruss.time.InvalidTimeException;
import spantruss.time.Padding;

/** A user's {@link DateTimeFormatter} pattern, read strictly and in any letter case. */
public final class DatePattern {
    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2024, 3, 25, 14, 30, 45, 0, ZoneId.of("Europe/Rome"));

    /** The part of a pattern before the field for a zone's abbreviation. */
    private static final Pattern BEFORE_ZONE = Pattern.compile("((?:[^'z]++|'[^']*+')*+)z{1,3}(?!z)");

    /** Letters that neither begin a region's name nor lead to an offset, as those of GMT+1 do. */
    private static final Pattern ABBREVIATION = Pattern.compile("(?i)(?!(?:gmt|utc?)[+-])[a-z]++(?!/)");

    /** The field for a zone's letters in all seasons, which Java reads by guessing. */
    private static final Pattern GENERIC_ZONE = Pattern.compile("(?:[^'v]++|'[^']*+'|vvvv)*+v");

    private static final int FIRST_SHORT_YEAR = 1969; // as in POSIX

    private final String pattern;
    private final Locale locale;
    private final boolean isDateOnly;
    private final DateTimeFormatter formatter;
    private final @Nullable DateTimeFormatter beforeZone;

    private DatePattern(String pattern, Locale locale, int firstYear) {
        this.pattern = pattern;
        this.locale = locale;
        this.isDateOnly = pattern.matches("[dMyu./-]+");
        this.formatter = PatternCompiler.formatter(pattern, locale, firstYear);
        Matcher match = BEFORE_ZONE.matcher(pattern);
        this.beforeZone = match.lookingAt() ? PatternCompiler.formatter(match.group(1), locale, firstYear) : null;
    }

    /** The pattern, or null when it is malformed, would guess, or cannot read back a date that it wrote itself. */
    public static @Nullable DatePattern compile(String pattern, Locale locale) {
        // D is the day of the year, which beside a month is a slip for d.
        if (GENERIC_ZONE.matcher(pattern).lookingAt()
                || (PatternCompiler.hasField(pattern, "D") && PatternCompiler.hasField(pattern, "ML"))) {
            return null;
        }
        try {
            DatePattern compiled = new DatePattern(pattern, locale, FIRST_SHORT_YEAR);
            String written = compiled.formatter.format(SAMPLE);
            Instant read = compiled.read(written, SAMPLE.getZone());
            return read != null && written.equals(compiled.formatter.format(read.atZone(SAMPLE.getZone())))
                    ? compiled
                    : null;
        } catch (IllegalArgumentException | DateTimeException e) {
            return null;
        }
    }

    /** The same pattern with two-digit years from 2000 on, for an end that would otherwise precede its start. */
    public DatePattern inThisCentury() {
        return new DatePattern(pattern, locale, 2000);
    }

    /** The pattern with day and month changing places, or null if they are not both numbers. */
    public @Nullable DatePattern swapped() {
        String swapped = pattern.replaceFirst("^(dd?)(\\W)(MM?)(?!M)", "$3$2$1");
        swapped = swapped.equals(pattern) ? pattern.replaceFirst("^(MM?)(\\W)(dd?)", "$3$2$1") : swapped;
        return swapped.equals(pattern) ? null : compile(swapped, locale);
    }

    public boolean fits(String text) {
        try {
            return read(Padding.strip(text), ZoneOffset.UTC) != null;
        } catch (InvalidTimeException unknownZone) {
            return true;
        }
    }

    @Override
    public String toString() {
        return pattern;
    }

    /** The instant that the text spells, or null when it does not fit. A pattern for a date also fits one with a time of day. */
    @Nullable
    Instant read(String text, ZoneId defaultZone) {
        NumericDate parts = isDateOnly ? NumericDate.of(text) : null;
        if (parts == null || parts.clock().isEmpty()) {
            return readWhole(text, defaultZone);
        }
        Instant day = readWhole(parts.date(), ZoneOffset.UTC);
        try {
            return day == null
                    ? null
                    : ClockText.read(LocalDate.ofInstant(day, ZoneOffset.UTC), parts.clock(), defaultZone, false);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private @Nullable Instant readWhole(String text, ZoneId defaultZone) {
        try {
            TemporalAccessor parsed = formatter.parse(text);
            String abbreviation = abbreviation(text, parsed);
            if (abbreviation == null && parsed.isSupported(ChronoField.INSTANT_SECONDS)) {
                return Instant.from(parsed);
            }
            LocalDate date = dateOf(parsed);
            LocalTime time = parsed.query(TemporalQueries.localTime());
            boolean timeLost = time == null
                    && (parsed.isSupported(ChronoField.HOUR_OF_AMPM) || parsed.isSupported(ChronoField.MINUTE_OF_HOUR));
            if (date == null || timeLost) {
                return null;
            }
            LocalDateTime local = date.atTime(time == null ? LocalTime.MIDNIGHT : time);
            ZoneId zone = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), defaultZone);
            return abbreviation == null
                    ? local.atZone(zone).toInstant()
                    : ZoneNames.instant(local, abbreviation, defaultZone, false);
        } catch (DateTimeException e) {
            return null;
        }
    }

    // Java would take BST for Bougainville's, so an abbreviation without an offset beside it is read here instead.
    private @Nullable String abbreviation(String text, TemporalAccessor parsed) {
        if (beforeZone == null
                || parsed.query(TemporalQueries.zoneId()) == null
                || parsed.isSupported(ChronoField.OFFSET_SECONDS)) {
            return null;
        }
        ParsePosition position = new ParsePosition(0);
        if (beforeZone.parseUnresolved(text, position) == null) {
            return null;
        }
        Matcher match = ABBREVIATION.matcher(text).region(position.getIndex(), text.length());
        return match.lookingAt() ? match.group() : null;
    }

    InvalidTimeException mismatch() {
        return InvalidTimeException.unexplained("does not fit timeFormat '" + pattern + "', which reads times like '"
                + formatter.format(SAMPLE) + "'. Correct the one or the other");
    }

    private static @Nullable LocalDate dateOf(TemporalAccessor parsed) {
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date != null
                || !parsed.isSupported(ChronoField.YEAR)
                || parsed.isSupported(ChronoField.DAY_OF_MONTH)
                || parsed.isSupported(ChronoField.DAY_OF_YEAR)) {
            return date;
        }
        int month = parsed.isSupported(IsoFields.QUARTER_OF_YEAR)
                ? 3 * (int) parsed.getLong(IsoFields.QUARTER_OF_YEAR) - 2
                : 1;
        return LocalDate.of(
                parsed.get(ChronoField.YEAR),
                parsed.isSupported(ChronoField.MONTH_OF_YEAR) ? parsed.get(ChronoField.MONTH_OF_YEAR) : month,
                1);
    }
}
