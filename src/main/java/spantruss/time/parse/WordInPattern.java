package spantruss.time.parse;

import static java.util.Objects.requireNonNull;

import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import spantruss.time.Names;

/**
 * A place in a date pattern where the text has a word: the name of a month, a weekday, a half of the day or a zone.
 *
 * <p>Java's formatter reads only the spelling that it would write itself, such as "Sep" or "Sept", and that changes
 * between its releases. So the name is looked up here, and replaced in the text with the spelling that the formatter
 * writes.
 *
 * @param field what the name stands for, or null for a zone
 * @param before a formatter for the part of the pattern before the field; where it stops reading, the name begins
 * @param alone a formatter for just this field, which writes Java's spelling of the name
 * @param dotFollows whether the pattern itself has a dot after the field
 */
record WordInPattern(
        @Nullable ChronoField field,
        boolean isLong,
        DateTimeFormatter before,
        DateTimeFormatter alone,
        boolean dotFollows,
        Language language) {
    /**
     * Replaces the name of a zone in the text, so that Java can parse the rest. {@link ZoneNames} finds the real offset
     * afterwards.
     */
    private static final String ANY_ZONE = "Etc/UTC";

    /** A text in which names have been replaced, and the original name of the zone if that was one of them. */
    record Respelled(String text, @Nullable String zoneName) {}

    /** The fields of a pattern that hold names, from left to right. */
    static List<WordInPattern> allOf(String pattern, Language language, int firstYear) {
        List<String> tokens = PatternCompiler.tokens(pattern);
        List<WordInPattern> fields = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            ChronoField field = fieldOf(token);
            if (field != null || token.matches("z+|vvvv")) {
                fields.add(new WordInPattern(
                        field,
                        token.length() == 4,
                        PatternCompiler.formatterOfFirst(i, pattern, language.locale(), firstYear),
                        DateTimeFormatter.ofPattern(token, language.locale()),
                        String.join("", tokens.subList(i + 1, tokens.size())).matches("'?\\..*"),
                        language));
            }
        }
        return fields;
    }

    private static @Nullable ChronoField fieldOf(String token) {
        if (token.matches("[ML]{3,4}")) {
            return ChronoField.MONTH_OF_YEAR;
        }
        if (token.matches("E{1,4}|[ec]{3,4}")) {
            return ChronoField.DAY_OF_WEEK;
        }
        return token.equals("a") ? ChronoField.AMPM_OF_DAY : null;
    }

    boolean isZone() {
        return field == null;
    }

    /** Replaces the name that the text has for this field. A text without a known name there comes back unchanged. */
    Respelled respell(Respelled given) {
        String text = given.text();
        ParsePosition position = new ParsePosition(0);
        if (before.parseUnresolved(text, position) == null) {
            return given;
        }
        int start = position.getIndex();
        if (field == null) {
            int end = isLong
                    ? ZoneNames.endOfLongName(text, start, language.locale())
                    : ZoneNames.endOfLetters(text, start);
            return end == start
                    ? given
                    : new Respelled(
                            text.substring(0, start) + ANY_ZONE + text.substring(end), text.substring(start, end));
        }
        Map<String, Integer> values = language.valuesByName(field);
        int end = Names.endOfName(text, start, values.keySet());
        if (end == start) {
            return given;
        }
        int value = requireNonNull(values.get(Names.key(text.substring(start, end))));
        String name = alone.format(LocalDate.EPOCH.atStartOfDay().with(field, value));
        boolean nameHasDot = text.startsWith(dotFollows ? ".." : ".", end);
        return new Respelled(
                text.substring(0, start) + name + text.substring(nameHasDot ? end + 1 : end), given.zoneName());
    }
}
