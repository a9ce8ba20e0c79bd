package spantruss.report.facts;

import java.text.Bidi;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Path;
import spantruss.config.Refusals;

/** Makes text from the database fit for a page: short, and unable to change how the words around it read. */
public final class PlainText {
    private static final int ENTRIES_OF_A_LIST = 5;

    /** Characters that are no text, and those that reverse the direction of what follows. */
    private static final Pattern UNFIT =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]");

    private static final Pattern BREAK = Pattern.compile("\\R|\\t");
    private static final String REPLACEMENT = Character.toString(0xFFFD);
    private static final String BEGIN_ISOLATION = Character.toString(0x2068);
    private static final String END_ISOLATION = Character.toString(0x2069);

    private PlainText() {}

    /** Any value as at most so many characters, followed by an ellipsis if it had more. */
    public static String of(@Nullable Object value, int longest) {
        String whole = spell(value, longest, true);
        String cut = whole.length() <= longest
                ? whole
                : whole.substring(0, longest - (Character.isHighSurrogate(whole.charAt(longest - 1)) ? 1 : 0)) + "…";
        String text = UNFIT.matcher(BREAK.matcher(cut).replaceAll(" ")).replaceAll(REPLACEMENT);
        // Without the isolation, a list of Arabic or Hebrew names would read backwards, and take the numbers beside it
        // along.
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? BEGIN_ISOLATION + text + END_ISOLATION : text;
    }

    /** A node or map within a value may be about someone whom the page must not name, so it is not spelled out. */
    private static String spell(@Nullable Object value, int longest, boolean opensLists) {
        if (value instanceof Entity || value instanceof Path || value instanceof Map) {
            return value instanceof Map ? "(a map)" : "(a part of the graph)";
        }
        if (value != null && Refusals.isList(value)) {
            List<?> entries = Refusals.entries(value);
            return !opensLists
                    ? "(a list)"
                    : entries.stream()
                            .limit(ENTRIES_OF_A_LIST)
                            .map(entry -> spell(entry, longest, false))
                            .collect(Collectors.joining(", ", "", entries.size() > ENTRIES_OF_A_LIST ? ", …" : ""));
        }
        String text = String.valueOf(value);
        return text.substring(0, Math.min(text.length(), longest + 1));
    }
}
