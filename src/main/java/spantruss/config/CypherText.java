package spantruss.config;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells names and values as Cypher, for advice that users will paste. */
public final class CypherText {
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private CypherText() {}

    /** A label, type or property as people write it: in backticks only where it needs them. */
    public static String symbol(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : name(name);
    }

    /**
     * A name in backticks, escaped so that nothing in it can end the quoting. Cypher decodes Unicode escapes even
     * inside backticks, so a backslash in the name is itself written as a Unicode escape.
     */
    public static String name(String name) {
        return "`" + name.replace("`", "``").replace("\\", "\\" + "u005C") + "`";
    }

    /**
     * The Cypher literal for a string, number, boolean, time or duration, or for a list or map of those. The keys of a map are not
     * escaped, so they must be plain names.
     */
    public static String literal(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + literal(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (Refusals.isList(value)) {
            return Refusals.entries(value).stream()
                    .map(CypherText::literal)
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Temporal || value instanceof TemporalAmount) {
            return functionFor(value) + "('" + value + "')";
        }
        if (!(value instanceof String text)) {
            return value.toString();
        }
        return "'"
                + text.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "'";
    }

    /** The setting that makes this value mean "none". Any value but a number is written as a string. */
    public static String missingValuesSetting(Object value) {
        return "missingValues: [" + literal(value instanceof Number ? value : value.toString()) + "]";
    }

    private static String functionFor(Object time) {
        if (time instanceof TemporalAmount) {
            return "duration";
        }
        if (time instanceof LocalTime || time instanceof OffsetTime) {
            return time instanceof LocalTime ? "localtime" : "time";
        }
        if (time instanceof LocalDate) {
            return "date";
        }
        return time instanceof LocalDateTime ? "localdatetime" : "datetime";
    }
}
