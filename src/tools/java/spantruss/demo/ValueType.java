package spantruss.demo;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import spantruss.time.Numbers;

/** What the cells of a column hold, and how Neo4j's importer is told. */
enum ValueType {
    BOOLEAN("boolean", "true or false"),
    WHOLE_NUMBER("long", "numbers"),
    DECIMAL_POINT("double", "numbers"),
    DECIMAL_COMMA("double", "numbers"),
    TEXT("string", "text");

    private static final Set<String> TRUE = Set.of("true", "yes");
    private static final Set<String> FALSE = Set.of("false", "no");

    // A code with a zero or a plus in front, or with more digits than a double holds, would not survive as a number.
    private static final String DECIMAL =
            "(\\p{Sc} ?)?-?(0|[1-9]\\d{0,14}|[1-9]\\d{0,2}([%s '’]\\d{3}){1,4})(%s\\d+)?([eE][-+]\\d\\d?)?( ?\\p{Sc})?";
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");
    private static final Pattern WITH_POINT = Pattern.compile(DECIMAL.formatted(",", "\\."));
    private static final Pattern WITH_COMMA = Pattern.compile(DECIMAL.formatted(".", ","));

    final String importedAs;
    final String description;

    ValueType(String importedAs, String description) {
        this.importedAs = importedAs;
        this.description = description;
    }

    static boolean isBoolean(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word);
    }

    static long currencyCount(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> CURRENCY.matcher(cell).results())
                .map(MatchResult::group)
                .distinct()
                .count();
    }

    private static String withoutCurrency(String cell) {
        return CURRENCY.matcher(cell).replaceAll("");
    }

    boolean fits(String cell) {
        return switch (this) {
            case BOOLEAN -> isBoolean(cell);
            case WHOLE_NUMBER ->
                Numbers.parse(cell) instanceof Long whole && whole.toString().equals(cell);
            case DECIMAL_POINT -> WITH_POINT.matcher(cell).matches();
            case DECIMAL_COMMA -> WITH_COMMA.matcher(cell).matches();
            case TEXT -> true;
        };
    }

    /** The cell as the importer reads it. Empty means that there is no value. */
    String spell(String cell) {
        if (this != TEXT && Ties.meansNone(cell)) {
            return "";
        }
        return switch (this) {
            case BOOLEAN -> String.valueOf(TRUE.contains(cell.toLowerCase(Locale.ROOT)));
            case DECIMAL_POINT -> StringUtils.replaceChars(withoutCurrency(cell), ", '’", "");
            case DECIMAL_COMMA -> StringUtils.replaceChars(withoutCurrency(cell), ",. '’", ".");
            case WHOLE_NUMBER, TEXT -> cell;
        };
    }
}
