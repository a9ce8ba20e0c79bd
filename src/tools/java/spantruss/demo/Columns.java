package spantruss.demo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import spantruss.suggest.property.PropertySample;
import spantruss.suggest.property.TimeChoice;
import spantruss.time.parse.TimeReader;

/**
 * Which columns of a table say who, with whom and when.
 *
 * @param end or {@link #NONE}
 * @param hasItems whether the column {@code to} names things that the parties share, and not other parties
 */
record Columns(int from, int to, int time, int end, boolean hasItems) {
    static final int NONE = -1;

    private static final int LONGEST_EXAMPLE = 30;

    /** Each is a name in any letter case, or a number from 1. */
    static Columns named(List<String> names, Table table) {
        if (names.size() != 3 && names.size() != 4) {
            throw question("--columns needs three columns, or four with an end", table);
        }
        int[] places = names.stream()
                .map(String::strip)
                .mapToInt(name -> {
                    List<Integer> found =
                            table.columns(column -> table.header().get(column).equalsIgnoreCase(name));
                    found = found.isEmpty() ? table.columns(column -> name.equals(String.valueOf(column + 1))) : found;
                    if (found.size() != 1) {
                        throw question(
                                (found.isEmpty() ? "No column is" : "Several columns are") + " called '" + name + "'",
                                table);
                    }
                    return found.get(0);
                })
                .toArray();
        if (Arrays.stream(places).distinct().count() < places.length) {
            throw question("--columns names a column twice", table);
        }
        return new Columns(
                places[0],
                places[1],
                places[2],
                places.length == 4 ? places[3] : NONE,
                new SideFinder(table, places[2]).areItems(places[0], places[1]));
    }

    static Columns guess(Table table) {
        List<Integer> times = times(table);
        int[] interval = times.size() == 2 ? startAndEnd(table, times) : new int[0];
        if (times.size() != 1 && interval.length == 0) {
            throw question(
                    times.isEmpty() ? "No column clearly holds the time" : "Several columns could hold the time",
                    table);
        }
        int time = interval.length == 0 ? times.get(0) : interval[0];
        SideFinder.Sides sides = new SideFinder(table, time)
                .among(table.columns(column -> !times.contains(column)))
                .orElseThrow(() ->
                        question("It is not clear which two columns are the parties, or a party and an item", table));
        // How long an item lasts, such as a tender or a case, says nothing of the parties at it.
        boolean hasEnd = interval.length > 0 && !(sides.hasItems() && table.neverVariesWithin(interval[1], sides.to()));
        return new Columns(sides.from(), sides.to(), time, hasEnd ? interval[1] : NONE, sides.hasItems());
    }

    Columns withItems(boolean areItems) {
        return new Columns(from, to, time, end, areItems);
    }

    /** Whether this column is none of those that say who, with whom and when. */
    boolean isFurther(int column) {
        return !List.of(from, to, time, end).contains(column);
    }

    /** The two columns as a start and an end, by their values or else by their names; empty if they are not that. */
    private static int[] startAndEnd(Table table, List<Integer> two) {
        for (TimeChoice time : timesAmong(table, two)) {
            if (time.end() != null) {
                return new int[] {columnOf(time.property()), columnOf(time.end().property())};
            }
        }
        List<Integer> ends =
                two.stream().filter(column -> table.name(column).meansEnd()).toList();
        return ends.size() == 1 ? new int[] {two.get(1 - two.indexOf(ends.get(0))), ends.get(0)} : new int[0];
    }

    /** What suggest would make of these columns. Each is a property named by its place and then its header. */
    private static List<TimeChoice> timesAmong(Table table, List<Integer> columns) {
        Function<Integer, String> property =
                column -> column + " " + table.header().get(column);
        List<Map<String, Object>> rows = table.sampledRows().stream()
                .map(row -> columns.stream()
                        .collect(Collectors.toMap(property, column -> (Object) Table.cell(row, column))))
                .toList();
        return TimeChoice.among(new PropertySample(
                rows, columns.stream().map(property).collect(Collectors.toCollection(TreeSet::new))));
    }

    private static int columnOf(String property) {
        return Integer.parseInt(property.substring(0, property.indexOf(' ')));
    }

    // Dates speak for themselves. Numbers need a name, the size of an epoch or a year, or to be the odd one out of
    // three.
    private static List<Integer> times(Table table) {
        List<Integer> times = table.columns(column -> table.isMostly(column, Columns::isDate)
                || (table.name(column).meansTime()
                        && !table.sample(column).isEmpty()
                        && table.sample(column).stream()
                                .anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))));
        if (times.isEmpty()) {
            times = table.columns(column -> !table.hasHeader()
                    && table.isMostly(column, cell -> cell.matches("1\\d{9}(\\d{3}){0,3}(\\.\\d+)?")));
        }
        if (times.isEmpty() && !table.hasHeader() && table.header().size() == 3) {
            times = table.columns(column -> table.isMostly(column, Columns::isNumberOrDate)
                    && SideFinder.areAlike(table, (column + 1) % 3, (column + 2) % 3));
        }
        if (times.isEmpty()) {
            times = timesAmong(table, table.columns(column -> true)).stream()
                    .flatMap(time -> time.end() == null
                            ? Stream.of(time.property())
                            : Stream.of(time.property(), time.end().property()))
                    .map(Columns::columnOf)
                    .distinct()
                    .toList();
        }
        return times;
    }

    static boolean isNumberOrDate(String cell) {
        return cell.matches("[-+]?[\\d.,]+") || isDate(cell);
    }

    private static boolean isDate(String cell) {
        return Boolean.TRUE.equals(TimeReader.isCalendarTime(cell))
                || cell.matches("\\d{1,2}\\.? \\p{L}+\\.? \\d{4}.*");
    }

    private static UnusableFileException question(String why, Table table) {
        String found = IntStream.range(0, table.header().size())
                .mapToObj(column -> "  " + (column + 1)
                        + (table.hasHeader() ? " " + table.header().get(column) : "") + ": "
                        + table.sample(column).stream()
                                .limit(3)
                                .map(cell -> StringUtils.abbreviate(cell, LONGEST_EXAMPLE))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n"));
        return new UnusableFileException(why + ". The columns are:\n" + found
                + "\nWhich of them say who, with whom or on what, and when? Add their names or numbers in that order, as in --columns 1,2,3."
                + "\nIf the second is a thing that the first ones share, such as a tender or a post, add --items too.");
    }

    /**
     * The property to load the time into. Numbers of days, as a spreadsheet stores dates, are known for dates only by
     * the name of their column, so that name has to survive.
     */
    String timeProperty(Table table) {
        boolean countsDays = timesAmong(table, List.of(time)).stream()
                .map(choice -> choice.spelling().keys().get("timeUnit"))
                .anyMatch(unit -> "excel".equals(unit) || "days".equals(unit));
        return countsDays ? "date" : "time";
    }

    String describe(Table table) {
        return "from " + table.describe(from) + " to " + (hasItems ? "the items in " : "") + table.describe(to)
                + ", at " + table.describe(time) + (end == NONE ? "" : " until " + table.describe(end));
    }
}
