package spantruss.time.parse;

import java.text.Format;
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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spantruss.time.InvalidTimeException;
import spantruss.time.Padding;

/**
 * The value of the key {@code timeFormat}: a {@link DateTimeFormatter} pattern. Numbers must fit it strictly. Names,
 * such as those of months, may be in any letter case and shortened in any usual way, and spaces may be repeated.
 */
public final class DatePattern {
    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2024, 3, 25, 14, 30, 45, 0, ZoneId.of("Europe/Rome"));

    /** How a time of day begins when it follows a date. */
    private static final Pattern START_OF_CLOCK = Pattern.compile("[ ,_]|[Tt]\\d|:\\d\\d:\\d\\d:|-\\d\\d[-._]\\d\\d");

    private static final Pattern LETTERS_OF_UTC = Pattern.compile("(?i)(?<!\\p{L})(?:z|utc|gmt)[ ')]*$");

    private static final int FIRST_SHORT_YEAR = 1969; // as in POSIX

    private final String pattern;
    private final Locale locale;
    private final boolean isDateOnly;
    private final boolean quotesUtc;
    private final DateTimeFormatter formatter;

    /**
     * {@code formatter} as a {@link Format}. This returns null for a text that does not fit, whereas {@code formatter}
     * would throw.
     */
    private final Format parser;

    private final List<WordInPattern> words;
    private final List<WordInPattern> zoneFields;

    private DatePattern(String pattern, Locale locale, int firstYear) {
        String plain = withSingleSpaces(Padding.strip(pattern));
        this.pattern = pattern;
        this.locale = locale;
        boolean hasZone = PatternCompiler.hasField(plain, "zvVOXxZ");
        boolean hasClock = PatternCompiler.hasField(plain, "HhKkaBAN");
        this.isDateOnly = PatternCompiler.hasField(plain, "dD") && !hasClock && !hasZone;
        this.quotesUtc = hasClock
                && !hasZone
                && LETTERS_OF_UTC.matcher(plain.replace("]", "")).find();
        this.formatter = PatternCompiler.formatter(plain, locale, firstYear);
        this.parser = formatter.toFormat();
        this.words = WordInPattern.allOf(plain, Language.of(locale), firstYear);
        this.zoneFields = words.stream().filter(WordInPattern::isZone).toList();
    }

    /**
     * Compiles a pattern. Returns null if it is malformed, has a wrong letter that {@link PatternSlips} finds, or
     * cannot read back a date that it wrote itself.
     */
    public static @Nullable DatePattern compile(String pattern, Locale locale) {
        if (!PatternSlips.corrected(pattern).equals(pattern)) {
            return null;
        }
        try {
            DatePattern compiled = new DatePattern(pattern, locale, FIRST_SHORT_YEAR);
            ZoneId zone = compiled.quotesUtc ? ZoneOffset.UTC : SAMPLE.getZone();
            String written = compiled.formatter.format(SAMPLE);
            Instant read = compiled.read(written, zone);
            return read != null && written.equals(compiled.formatter.format(read.atZone(zone))) ? compiled : null;
        } catch (IllegalArgumentException | DateTimeException | InvalidTimeException e) {
            return null;
        }
    }

    /** What the writer of a pattern that does not compile probably meant, or null if that is not clear. */
    public static @Nullable DatePattern meantBy(String pattern, Locale locale) {
        return compile(PatternSlips.corrected(PatternSlips.translated(pattern)), locale);
    }

    /**
     * The same pattern, but reading two-digit years as 2000 to 2099 and not as 1969 to 2068. It is for an end, such as
     * the year 75, that would otherwise precede its start.
     */
    public DatePattern inThisCentury() {
        return new DatePattern(pattern, locale, 2000);
    }

    /** The pattern with day and month changing places, or null unless it begins with those two as numbers. */
    public @Nullable DatePattern swapped() {
        String swapped = pattern.replaceFirst("^(dd?)(\\W)(MM?)(?!M)", "$3$2$1");
        swapped = swapped.equals(pattern) ? pattern.replaceFirst("^(MM?)(\\W)(dd?)", "$3$2$1") : swapped;
        return swapped.equals(pattern) ? null : compile(swapped, locale);
    }

    public boolean fits(String text) {
        try {
            return read(Padding.strip(text), ZoneOffset.UTC) != null;
        } catch (InvalidTimeException e) {
            // If only the zone's name is ambiguous, which a setting can cure, the text still fits the pattern. If its
            // time of day is unreadable, it does not.
            return e.needsSetting();
        }
    }

    @Override
    public String toString() {
        return pattern;
    }

    /** The key and value that set a pattern, as Cypher. */
    public static String asSetting(String pattern) {
        String quote = pattern.contains("'") ? "\"" : "'";
        return "timeFormat: " + quote + pattern.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
    }

    /** Whether the pattern has a day, but no time of day and no zone. */
    public boolean isDateOnly() {
        return isDateOnly;
    }

    /**
     * The instant that the text spells, or null when it does not fit. A pattern for a date alone also fits that date
     * with a time of day after it.
     *
     * @throws InvalidTimeException when the date fits, but its zone is in doubt or its time of day is unreadable
     */
    @Nullable
    Instant read(String text, ZoneId defaultZone) {
        ZoneId zone = quotesUtc && LETTERS_OF_UTC.matcher(text).find() ? ZoneOffset.UTC : defaultZone;
        // First leave the names of months, weekdays and AM or PM as they are. That is quickest, and works if the text
        // spells them as Java's formatter does. Only if it fails are they replaced with Java's spellings. The name of a
        // zone is taken out in both attempts and left to ZoneNames, because Java would guess which zone it means.
        Instant instant = readRespelled(text, zoneFields, zone);
        if (instant == null && words.size() > zoneFields.size()) {
            instant = readRespelled(text, words, zone);
        }
        if (instant == null && !zoneFields.isEmpty() && fitsWithoutZone(text)) {
            instant = readRespelled(text, List.of(), zone);
        }
        return instant == null && text.contains("  ") ? read(withSingleSpaces(text), defaultZone) : instant;
    }

    // Whether the text fits without naming a zone. If the pattern's zone is optional and the text has none, the letters
    // at that place belong to the next field, and must not be taken out as the name of a zone.
    private boolean fitsWithoutZone(String text) {
        return parser.parseObject(text, new ParsePosition(0)) instanceof TemporalAccessor parsed
                && parsed.query(TemporalQueries.zoneId()) == null;
    }

    private static String withSingleSpaces(String text) {
        return text.replaceAll(" {2,}", " ");
    }

    private @Nullable Instant readRespelled(String text, List<WordInPattern> fields, ZoneId defaultZone) {
        WordInPattern.Respelled respelled = new WordInPattern.Respelled(text, null);
        for (WordInPattern field : fields) {
            respelled = field.respell(respelled);
        }
        ParsePosition position = new ParsePosition(0);
        if (!(parser.parseObject(respelled.text(), position) instanceof TemporalAccessor parsed)) {
            return null;
        }
        String rest = respelled.text().substring(position.getIndex());
        try {
            return rest.isEmpty()
                    ? instantOf(parsed, respelled.zoneName(), defaultZone)
                    : withClock(dateOf(parsed), rest, defaultZone);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private @Nullable Instant withClock(@Nullable LocalDate date, String clock, ZoneId defaultZone) {
        return date != null
                        && isDateOnly
                        && clock.length() <= DateText.LONGEST
                        && START_OF_CLOCK.matcher(clock).lookingAt()
                ? ClockText.read(date, clock, defaultZone, false)
                : null;
    }

    private @Nullable Instant instantOf(TemporalAccessor parsed, @Nullable String zoneName, ZoneId defaultZone) {
        LocalDate date = dateOf(parsed);
        LocalTime time = parsed.query(TemporalQueries.localTime());
        boolean timeLost = time == null
                && (parsed.isSupported(ChronoField.HOUR_OF_AMPM) || parsed.isSupported(ChronoField.MINUTE_OF_HOUR));
        if (date == null || timeLost) {
            return null;
        }
        LocalDateTime local = date.atTime(time == null ? LocalTime.MIDNIGHT : time);
        if (parsed.isSupported(ChronoField.OFFSET_SECONDS)) {
            return local.toInstant(ZoneOffset.from(parsed));
        }
        if (zoneName != null) {
            return zoneFields.get(0).isLong()
                    ? ZoneNames.ofLongName(local, zoneName, locale, defaultZone)
                    : ZoneNames.ofLetters(local, zoneName, locale, defaultZone, false);
        }
        return local.atZone(Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), defaultZone))
                .toInstant();
    }

    InvalidTimeException mismatch() {
        return InvalidTimeException.unexplained("does not fit timeFormat '" + pattern + "', which reads times like '"
                + Padding.strip(formatter.format(SAMPLE)) + "'. Correct the one or the other");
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
