package spantruss.demo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spantruss.suggest.property.PropertyName;
import spantruss.suggest.property.PropertySample;
import spantruss.suggest.property.TimeChoice;
import spantruss.time.parse.TimeReader;

/**
 * Which columns of a table say who, with whom and when.
 *
 * @param end or {@link #NONE}
 */
record Columns(int from, int to, int time, int end) {
    static final int NONE = -1;

    private static final Set<String> FROM = Set.of(
            "source",
            "src",
            "from",
            "sender",
            "payer",
            "caller",
            "origin",
            "originator",
            "orig",
            "debtor",
            "buyer",
            "von");
    private static final Set<String> TO = Set.of(
            "target",
            "dst",
            "dest",
            "destination",
            "to",
            "receiver",
            "recipient",
            "payee",
            "callee",
            "beneficiary",
            "creditor",
            "seller",
            "an");

    private static final Set<String> AMOUNT =
            Set.of("amount", "amt", "price", "value", "weight", "total", "sum", "count", "rating", "duration");

    /** Each is a name in any letter case, or a number from 1. */
    static Columns named(List<String> names, Table table) {
        if (names.size() != 3 && names.size() != 4) {
            throw refusal("--columns needs three columns, or four with an end", table);
        }
        int[] places = names.stream()
                .map(String::strip)
                .mapToInt(name -> {
                    List<Integer> found =
                            where(table, column -> table.header().get(column).equalsIgnoreCase(name));
                    found = found.isEmpty() ? where(table, column -> name.equals(String.valueOf(column + 1))) : found;
                    if (found.size() != 1) {
                        throw refusal(
                                (found.isEmpty() ? "No column is" : "Several columns are") + " called '" + name + "'",
                                table);
                    }
                    return found.get(0);
                })
                .toArray();
        if (Arrays.stream(places).distinct().count() < places.length) {
            throw refusal("--columns names a column twice", table);
        }
        return new Columns(places[0], places[1], places[2], places.length == 4 ? places[3] : NONE);
    }

    static Columns guess(Table table) {
        List<Integer> times = times(table);
        int[] interval = times.size() == 2 ? startAndEnd(table, times) : new int[0];
        if (times.size() != 1 && interval.length == 0) {
            throw refusal(
                    times.isEmpty() ? "No column clearly holds the time" : "Several columns could hold the time",
                    table);
        }
        List<Integer> rest = where(
                table,
                column -> !times.contains(column)
                        && !table.sample(column).isEmpty()
                        && !name(table, column).hasAny(AMOUNT)
                        && !isMostly(table, column, cell -> cell.matches("-?\\d+[.,]\\d\\d")));
        List<Integer> parties = rest.size() == 2 ? rest : parties(table, rest);
        if (parties.size() != 2) {
            throw refusal("It is not clear which two columns say who and with whom", table);
        }
        boolean reversed = name(table, parties.get(0)).hasAny(TO)
                && !name(table, parties.get(1)).hasAny(TO);
        return new Columns(
                parties.get(reversed ? 1 : 0),
                parties.get(reversed ? 0 : 1),
                interval.length == 0 ? times.get(0) : interval[0],
                interval.length == 0 ? NONE : interval[1]);
    }

    /** The two columns as a start and an end, by their values or else by their names; empty if they are not that. */
    private static int[] startAndEnd(Table table, List<Integer> two) {
        for (TimeChoice time : timesAmong(table, two)) {
            if (time.end() != null) {
                return new int[] {columnOf(time.property()), columnOf(time.end().property())};
            }
        }
        List<Integer> ends =
                two.stream().filter(column -> name(table, column).meansEnd()).toList();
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
        List<Integer> times = where(
                table,
                column -> isMostly(table, column, Columns::isDate)
                        || (name(table, column).meansTime()
                                && !table.sample(column).isEmpty()
                                && table.sample(column).stream()
                                        .anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))));
        if (times.isEmpty()) {
            times = where(
                    table,
                    column -> !table.hasHeader()
                            && isMostly(table, column, cell -> cell.matches("1\\d{9}(\\d{3}){0,3}(\\.\\d+)?")));
        }
        if (times.isEmpty() && !table.hasHeader() && table.header().size() == 3) {
            times = where(
                    table,
                    column -> isMostly(table, column, Columns::isNumberOrDate)
                            && areAlike(table, (column + 1) % 3, (column + 2) % 3));
        }
        if (times.isEmpty()) {
            times = timesAmong(table, where(table, column -> true)).stream()
                    .flatMap(time -> time.end() == null
                            ? Stream.of(time.property())
                            : Stream.of(time.property(), time.end().property()))
                    .map(Columns::columnOf)
                    .distinct()
                    .toList();
        }
        return times;
    }

    private static List<Integer> parties(Table table, List<Integer> rest) {
        List<Integer> from =
                rest.stream().filter(column -> name(table, column).hasAny(FROM)).toList();
        List<Integer> to =
                rest.stream().filter(column -> name(table, column).hasAny(TO)).toList();
        if (from.size() == 1 && to.size() == 1 && !from.equals(to)) {
            return List.of(from.get(0), to.get(0));
        }
        return rest.stream()
                .filter(one -> rest.stream().anyMatch(other -> !other.equals(one) && areAlike(table, one, other)))
                .toList();
    }

    /** Whether two columns draw on much the same values. */
    static boolean areAlike(Table table, int one, int other) {
        Set<String> first =
                table.rows().stream().map(row -> Table.cell(row, one)).collect(Collectors.toSet());
        Set<String> second =
                table.rows().stream().map(row -> Table.cell(row, other)).collect(Collectors.toSet());
        long shared = first.stream().filter(second::contains).count();
        return shared > 1 && 3 * shared > first.size() + second.size() - shared;
    }

    static boolean isNumberOrDate(String cell) {
        return cell.matches("[-+]?[\\d.,]+") || isDate(cell);
    }

    private static boolean isDate(String cell) {
        return Boolean.TRUE.equals(TimeReader.isCalendarTime(cell))
                || cell.matches("\\d{1,2}\\.? \\p{L}+\\.? \\d{4}.*");
    }

    private static boolean isMostly(Table table, int column, Predicate<String> test) {
        List<String> sample = table.sample(column);
        return 2 * sample.stream().filter(test).count() > sample.size();
    }

    private static PropertyName name(Table table, int column) {
        return PropertyName.of(table.header().get(column));
    }

    private static List<Integer> where(Table table, IntPredicate test) {
        return IntStream.range(0, table.header().size()).filter(test).boxed().toList();
    }

    private static UnusableFileException refusal(String why, Table table) {
        String found = IntStream.range(0, table.header().size())
                .mapToObj(column -> "  " + (column + 1)
                        + (table.hasHeader() ? " " + table.header().get(column) : "") + ": "
                        + table.sample(column).stream().limit(3).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n"));
        return new UnusableFileException(
                why + ". The columns are:\n" + found + "\nGive their names or numbers as --columns from,to,time.");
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
        IntFunction<String> name =
                column -> table.hasHeader() ? "'" + table.header().get(column) + "'" : "column " + (column + 1);
        List<String> others = where(
                        table, column -> !List.of(from, to, time, end).contains(column))
                .stream()
                .map(name::apply)
                .toList();
        return "from " + name.apply(from) + " to " + name.apply(to) + ", at " + name.apply(time)
                + (end == NONE ? "" : " until " + name.apply(end))
                + (others.isEmpty() ? "" : ", without " + String.join(", ", others));
    }
}
