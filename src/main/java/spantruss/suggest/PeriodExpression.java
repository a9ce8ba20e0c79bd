package spantruss.suggest;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import spantruss.suggest.property.Spelling;
import spantruss.time.EpochUnit;
import spantruss.time.TimeType;
import spantruss.time.WindowSize;

/**
 * Writes the Cypher that shows {@code spanStart} and {@code spanEnd} as one short text, such as "2024-03-01 to
 * 2024-03-31". Times that count in a known unit, such as milliseconds since 1970, are shown as dates too.
 */
final class PeriodExpression {

    private PeriodExpression() {}

    // The end of a span is exclusive, but people read "to" as the last day or year that belongs to it.
    static String of(ModelTrial trial, WindowSize window) {
        Spelling.Scale scale = trial.model().time().spelling().scale();
        if (scale == Spelling.Scale.YEARS) {
            return range("toInteger(spanStart)", "toInteger(spanEnd - 1)", " to ");
        }
        if (scale == Spelling.Scale.PLAIN) {
            return trial.timeType() == TimeType.INTEGER
                    ? range("spanStart", "spanEnd - 1", " to ")
                    : "spanStart + ' to ' + spanEnd";
        }
        Object unit = trial.timeType().isNumber() ? trial.config().get("timeUnit") : null;
        String start = moment("spanStart", unit);
        String end = moment("spanEnd", unit);
        return window.isUnderADay()
                ? "toString(localdatetime(" + start + ")) + ' to\\n'\n    + toString(localdatetime(" + end + "))"
                : range("date(" + start + ")", "date(" + end + ") - duration('P1D')", " to\\n");
    }

    /** A range whose first and last are the same is shown once. */
    private static String range(String first, String last, String between) {
        return "toString(" + first + ") + CASE " + last + "\n    WHEN " + first + " THEN '' ELSE '" + between
                + "' + toString(" + last + ") END";
    }

    private static String moment(String column, @Nullable Object unit) {
        if (unit == null) {
            return column;
        }
        return switch (EpochUnit.valueOf(unit.toString().toUpperCase(Locale.ROOT))) {
            case SECONDS -> "datetime({epochSeconds: toInteger(" + column + ")})";
            case MILLIS -> "datetime({epochMillis: toInteger(" + column + ")})";
            case MICROS -> "datetime({epochMillis: toInteger(" + column + " / 1000)})";
            case NANOS -> "datetime({epochMillis: toInteger(" + column + " / 1000000)})";
            case DAYS -> "datetime('1970-01-01') + duration({seconds: round(" + column + " * 86400)})";
            case EXCEL -> "datetime('1899-12-30') + duration({seconds: round(" + column + " * 86400)})";
        };
    }
}
