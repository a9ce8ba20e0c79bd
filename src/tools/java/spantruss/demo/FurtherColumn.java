package spantruss.demo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A column beside those that say who, with whom and when. It becomes a property of the ties, or of the items if it
 * never varies within one.
 *
 * @param remark why a column that looks like numbers stays text, or empty
 */
record FurtherColumn(int column, String property, ValueType type, boolean isOnItem, String remark) {
    /** Those that have any value. None of them gets one of the {@code reserved} names. */
    static List<FurtherColumn> allOf(Table table, Columns columns, List<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        List<FurtherColumn> further = new ArrayList<>();
        for (int column : table.columns(
                place -> columns.isFurther(place) && !table.values(place).isEmpty())) {
            String property = propertyName(table, column);
            while (!taken.add(property)) {
                property += "_" + (column + 1);
            }
            boolean isOnItem = columns.hasItems() && table.neverVariesWithin(column, columns.to());
            further.add(typed(table, column, property, isOnItem));
        }
        return further;
    }

    /** The header as a name that Cypher takes without backticks. */
    private static String propertyName(Table table, int column) {
        String name = StringUtils.strip(table.header().get(column).replaceAll("[^\\p{L}\\p{M}\\d]+", "_"), "_");
        if (name.isEmpty()) {
            return "column" + (column + 1);
        }
        return Character.isLetter(name.codePointAt(0)) ? name : "column" + name;
    }

    private static FurtherColumn typed(Table table, int column, String property, boolean isOnItem) {
        List<String> values = table.rows().stream()
                .map(row -> Table.cell(row, column))
                .distinct()
                .filter(cell -> !Ties.meansNone(cell))
                .toList();
        List<ValueType> fitting = Stream.of(ValueType.values())
                .filter(type -> values.stream().allMatch(type::fits))
                .toList();
        ValueType type = values.isEmpty() ? ValueType.TEXT : fitting.get(0);
        String remark = "";
        if (type != ValueType.TEXT && ValueType.currencyCount(values) > 1) {
            type = ValueType.TEXT;
            remark = "since it has several currencies";
        } else if (type == ValueType.DECIMAL_POINT && fitting.contains(ValueType.DECIMAL_COMMA)) {
            // Files with a decimal comma are separated by semicolons, so elsewhere 1.234 is what it seems to be.
            String open = values.stream()
                    .filter(cell -> cell.contains(",") || (cell.contains(".") && table.separator() == ';'))
                    .findFirst()
                    .orElse(null);
            if (open != null) {
                type = ValueType.TEXT;
                remark = "since " + open + " could be thousands or a fraction";
            }
        } else if (type == ValueType.TEXT && table.isMostly(column, FurtherColumn::isNumber)) {
            remark = values.stream()
                    .filter(cell -> !isNumber(cell))
                    .findFirst()
                    .map(cell -> "since '" + cell + "' is no plain number")
                    .orElse("since it has both decimal points and decimal commas");
        }
        return new FurtherColumn(column, property, type, isOnItem, remark);
    }

    private static boolean isNumber(String cell) {
        return ValueType.DECIMAL_POINT.fits(cell) || ValueType.DECIMAL_COMMA.fits(cell);
    }

    /** Whether it holds numbers or booleans, which can be summed up. */
    boolean isFigure() {
        return type != ValueType.TEXT;
    }

    String importHeader() {
        return property + ":" + type.importedAs;
    }

    String importCell(List<String> row) {
        return type.spell(Table.cell(row, column));
    }

    String describe() {
        return property + " (" + type.description + (remark.isEmpty() ? "" : ", " + remark) + ")";
    }
}
