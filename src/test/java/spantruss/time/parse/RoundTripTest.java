package spantruss.time.parse;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import spantruss.support.Seeds;
import spantruss.support.ShareOfTries;
import spantruss.time.InvalidTimeException;

/** Writes random instants as Java does and as people do. Each must be read back as itself or refused, never as another. */
class RoundTripTest {
    static final List<String> LOCALES =
            List.of("en", "en-GB", "de", "fr", "es", "it", "pt", "nl", "sv", "fi", "pl", "cs", "tr", "ru", "el", "ja");

    /** These must be read when they are given as timeFormat. */
    private static final List<String> USUAL_PATTERNS = List.of(
            "dd-MMM-yy",
            "dd.MMM.yyyy",
            "d MMM yyyy HH:mm",
            "d. MMMM yyyy",
            "MMM d, yyyy h:mm a",
            "EEE, d MMM yyyy HH:mm:ss xx",
            "EEEE d MMMM yyyy H.mm",
            "d/M/yyyy h:mm a",
            "MM/dd/yy HH:mm",
            "yyyyMMdd_HHmmss",
            "d MMM yyyy HH:mm VV",
            "yyyy-MM-dd HH:mm zzzz");

    /** These must be read without a timeFormat too. */
    private static final List<String> KNOWN_SPELLINGS = List.of(
            "yyyy-MM-dd HH:mm:ssXXX", "yyyy-MM-dd_HH-mm", "yyyy-MM-dd'T'HH-mm-ss", "yyyyMMdd-HHmm", "yyyy/M/d h:mm a");

    /** And these, in a language whose months have names and not numbers. */
    private static final List<String> KNOWN_SPELLINGS_WITH_NAMES =
            List.of("d MMMM yyyy", "dd-MMM-yyyy HH:mm", "EEE, d MMM yyyy h:mm a");

    private static final List<String> ZONES = List.of(
            "Europe/London",
            "Europe/Dublin",
            "Europe/Berlin",
            "Europe/Lisbon",
            "America/New_York",
            "America/Phoenix",
            "America/Santiago",
            "Asia/Kolkata",
            "Asia/Shanghai",
            "Australia/Sydney");

    private static final String SPACES = " \u00a0\u202f\u2009\u3000\t";
    private static final int INSTANTS = ShareOfTries.of(60);

    private final Random random = Seeds.random(1);

    @ParameterizedTest
    @FieldSource("LOCALES")
    void theUsualFormsAreReadBack(String tag) {
        USUAL_PATTERNS.forEach(pattern -> check(tag, pattern, true, true));
        KNOWN_SPELLINGS.forEach(pattern -> check(tag, pattern, false, !tag.equals("ja") || !pattern.endsWith("a")));
        KNOWN_SPELLINGS_WITH_NAMES.forEach(pattern -> check(tag, pattern, false, !tag.equals("ja")));
    }

    @ParameterizedTest
    @FieldSource("LOCALES")
    void noFormIsReadAsAnotherInstant(String tag) {
        List<String> patterns = new ArrayList<>(USUAL_PATTERNS);
        patterns.add("yyyy-MM-dd HH:mm z");
        for (FormatStyle style : FormatStyle.values()) {
            for (FormatStyle clock : Arrays.asList(style, null)) {
                patterns.add(DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        style, clock, IsoChronology.INSTANCE, Locale.forLanguageTag(tag)));
            }
        }
        for (boolean givesPattern : new boolean[] {true, false}) {
            int read = patterns.stream()
                    .mapToInt(pattern -> check(tag, pattern, givesPattern, false))
                    .sum();
            assertThat(read)
                    .as("texts that were not refused")
                    .isGreaterThan(patterns.size() * INSTANTS / (givesPattern ? 2 : 4));
        }
    }

    /** Returns how many of the texts were read. */
    private int check(String tag, String pattern, boolean givesPattern, boolean mustBeRead) {
        Locale locale = Locale.forLanguageTag(tag);
        DatePattern given = givesPattern ? DatePattern.compile(pattern, locale) : null;
        assertThat(given != null).as(pattern + " compiles").isEqualTo(givesPattern);
        int count = 0;
        for (int i = 0; i < INSTANTS; i++) {
            ZonedDateTime time = randomTime(pattern);
            String text = i % 3 == 0 ? asJavaWrites(time, pattern, locale) : asPeopleWrite(time, pattern, locale);
            ZoneId ownZone = PatternCompiler.hasField(pattern, "zVxX") ? ZoneId.of("Asia/Tokyo") : time.getZone();

            Instant read = readOrNull(new TimeReader(true, ownZone, null, given, Language.of(tag)), text);

            if (read != null || mustBeRead) {
                assertThat(read)
                        .as("'%s', written with %s and read with %s", text, pattern, given)
                        .isEqualTo(time.toInstant());
                count++;
            }
        }
        return count;
    }

    private static @Nullable Instant readOrNull(TimeReader reader, String text) {
        try {
            return requireNonNull(reader.read(text)).instant();
        } catch (InvalidTimeException refused) {
            return null;
        }
    }

    /** A time from 2000 to 2029 that has no finer parts than the pattern shows. */
    private ZonedDateTime randomTime(String pattern) {
        ChronoUnit finest = PatternCompiler.hasField(pattern, "s")
                ? ChronoUnit.SECONDS
                : PatternCompiler.hasField(pattern, "m") ? ChronoUnit.MINUTES : ChronoUnit.DAYS;
        return LocalDate.of(2000, 1, 1)
                .atStartOfDay()
                .plusSeconds(random.nextInt(30 * 365 * 86_400))
                .truncatedTo(finest)
                .atZone(ZoneId.of(ZONES.get(random.nextInt(ZONES.size()))));
    }

    private static String asJavaWrites(ZonedDateTime time, String pattern, Locale locale) {
        // In other languages than English, Java 25 writes EST for New York's summer, which is another instant.
        String letters = "'" + DateTimeFormatter.ofPattern("z", Locale.ENGLISH).format(time) + "'";
        return DateTimeFormatter.ofPattern(pattern.replaceAll("(?<= )z\\b", letters), locale)
                .format(time);
    }

    private String asPeopleWrite(ZonedDateTime time, String pattern, Locale locale) {
        String month = "'" + shortName(time.getMonth(), locale) + "'";
        String text = asJavaWrites(time, pattern.replaceAll("(?<![M'])MMM(?![M'])", month), locale)
                .replaceAll("\\h", String.valueOf(SPACES.charAt(random.nextInt(SPACES.length()))));
        // Java reads the name of a region in its own letter case only.
        return PatternCompiler.hasField(pattern, "V")
                ? text
                : List.of(text, text.toUpperCase(locale), text.toLowerCase(locale))
                        .get(random.nextInt(3));
    }

    /** Java's short name with or without a dot, or three letters of the full name where those are not ambiguous. */
    private String shortName(Month month, Locale locale) {
        String name = month.getDisplayName(TextStyle.SHORT, locale).replace(".", "");
        String letters = threeLetters(month, locale);
        boolean areClear = Arrays.stream(Month.values())
                .filter(other -> other != month)
                .noneMatch(other -> letters.equals(threeLetters(other, locale))
                        || letters.equals(threeLetters(other, Locale.ENGLISH)));
        return List.of(name, name + ".", areClear ? letters : name).get(random.nextInt(3));
    }

    private static String threeLetters(Month month, Locale locale) {
        String name = month.getDisplayName(TextStyle.FULL, locale).toLowerCase(locale);
        return name.substring(0, Math.min(3, name.length()));
    }
}
