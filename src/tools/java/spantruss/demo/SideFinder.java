package spantruss.demo;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import spantruss.suggest.property.PropertyName;

/**
 * Finds the two columns that a row ties together: two parties, or a party and an item that parties share. It goes by
 * the names of the columns and by their values, and gives no answer where it could only guess.
 *
 * @param time the column of the time
 */
record SideFinder(Table table, int time) {
    private static final Set<String> FROM = PropertyName.setOf("""
            source src from sender payer caller origin originator orig debtor buyer von""");
    private static final Set<String> TO = PropertyName.setOf("""
            target dst dest destination to receiver recipient payee callee beneficiary creditor seller an""");
    private static final Set<String> ITEM = PropertyName.setOf("""
            item object tender auction contract project procurement post tweet url link hashtag thread film movie paper
            article product bill proposal event meeting case match""");
    private static final Set<String> AMOUNT = PropertyName.setOf("""
            amount amt price value weight total sum count rating duration""");

    /** These words describe a party or an item, so "firm_region" is not the firm. */
    private static final Set<String> TRAIT = PropertyName.setOf("""
            region city state zone type kind category class sector size status""");

    /** One zero after the point is how pandas writes a whole id. */
    private static final Pattern FRACTION = Pattern.compile("-?\\d+[.,](\\d\\d+|[1-9])");

    /** Fewer rows that repeat a value could agree in their times by chance. */
    private static final int LEAST_REPEATS = 10;

    /** The columns of who, and of with whom or on what. */
    record Sides(int from, int to, boolean hasItems) {}

    Optional<Sides> among(List<Integer> columns) {
        List<Integer> possible = keep(columns, this::couldNameSomething);
        // A column that never repeats numbers the rows. In a tiny file, or one of winners only, a side looks so too.
        List<Integer> repeating = keep(
                possible, column -> repeats(column) > 0 && !table.name(column).hasAny(TRAIT));
        List<Integer> likely = repeating.size() < 2 ? possible : repeating;
        return fromAndTo(possible)
                .or(() -> partyAndItem(likely))
                .or(() -> twoParties(likely))
                .or(() -> byPosition(likely));
    }

    /** Whether the column {@code to} names items, given that these two columns are the sides. */
    boolean areItems(int from, int to) {
        if (sharedValues(table, from, to) == 0) {
            return true;
        }
        // Parties and items may both be numbered from 1, but they do not have the same names.
        return (isNumbered(to) || !areAlike(table, from, to))
                && ((isNamedAsItem(to) && !isNamedAsItem(from)) || (hasOneTimeEach(to) && !hasOneTimeEach(from)));
    }

    private Optional<Sides> fromAndTo(List<Integer> columns) {
        List<Integer> from =
                withoutTwins(keep(columns, column -> table.name(column).hasAny(FROM)));
        List<Integer> to =
                withoutTwins(keep(columns, column -> table.name(column).hasAny(TO)));
        return from.size() == 1 && to.size() == 1 && !from.equals(to)
                ? Optional.of(inOrder(from.get(0), to.get(0)))
                : Optional.empty();
    }

    private Optional<Sides> partyAndItem(List<Integer> likely) {
        return only(keep(likely, this::isNamedAsItem))
                .or(() -> only(keep(likely, this::hasOneTimeEach)))
                .flatMap(item -> partyAt(item, likely).map(party -> inOrder(party, item)))
                .filter(Sides::hasItems);
    }

    /** What never varies within an item describes it, as a tender's buyer or winner does. */
    private Optional<Integer> partyAt(int item, List<Integer> columns) {
        List<Integer> others =
                keep(columns, column -> column != item && !table.name(column).hasAny(TRAIT));
        List<Integer> varying = keep(others, column -> !table.neverVariesWithin(column, item));
        List<Integer> candidates = varying.isEmpty() ? others : varying;
        return only(candidates).or(() -> only(keep(candidates, this::isNamedAsParty)));
    }

    /** Two columns with the same numbers may count different things, so their names have to agree too, and no other column may be named as an item. */
    private Optional<Sides> twoParties(List<Integer> columns) {
        boolean namesAnItem = columns.stream().anyMatch(this::isNamedAsItem);
        List<Integer> alike = keep(
                columns,
                one -> columns.stream()
                        .anyMatch(other -> !other.equals(one)
                                && (!isNumbered(one) || (areNamedAlike(one, other) && !namesAnItem))
                                && areAlike(table, one, other)));
        return alike.size() == 2 ? Optional.of(inOrder(alike.get(0), alike.get(1))) : Optional.empty();
    }

    /** With just two columns left, it remains to tell their order, and whether equal values mean the same. */
    private Optional<Sides> byPosition(List<Integer> columns) {
        if (columns.size() != 2) {
            return Optional.empty();
        }
        int first = columns.get(0);
        int second = columns.get(1);
        boolean overlap = sharedValues(table, first, second) > 0;
        if (areNamedAlike(first, second) || (overlap && !isNumbered(first))) {
            return Optional.of(inOrder(first, second));
        }
        return overlap
                ? Optional.empty()
                : columns.stream()
                        .filter(this::isNamedAsParty)
                        .findFirst()
                        .map(party -> inOrder(party, party == first ? second : first));
    }

    private Sides inOrder(int from, int to) {
        return new Sides(from, to, areItems(from, to));
    }

    /** Amounts and flags name no one. */
    private boolean couldNameSomething(int column) {
        return !Set.of("0", "1", "0.0", "1.0").containsAll(table.values(column))
                && !table.name(column).hasAny(AMOUNT)
                && !table.isMostly(column, cell -> FRACTION.matcher(cell).matches() || ValueType.isBoolean(cell));
    }

    private boolean isNamedAsParty(int column) {
        return table.name(column).meansActor();
    }

    private boolean isNamedAsItem(int column) {
        return table.name(column).hasAny(ITEM) && !isNamedAsParty(column);
    }

    /** True of "user1" and "user2", and of names that say nothing, such as "i" and "j" or none at all. */
    private boolean areNamedAlike(int one, int other) {
        List<String> first = tellingWords(one);
        List<String> second = tellingWords(other);
        return (first.isEmpty() && second.isEmpty()) || first.stream().anyMatch(second::contains);
    }

    private List<String> tellingWords(int column) {
        return table.name(column).words().stream()
                .filter(word ->
                        word.length() > 2 && !Set.of("name", "code", "number").contains(word))
                .toList();
    }

    /** Whether the rows of one value nearly always have one time, as those of a tender do and those of a firm do not. */
    private boolean hasOneTimeEach(int column) {
        long repeats = repeats(column);
        return repeats >= Math.max(LEAST_REPEATS, table.rows().size() / 4)
                && 20 * table.rowsThatDiffer(time, column) <= repeats;
    }

    /** How many rows have a value that an earlier row has. */
    private long repeats(int column) {
        return table.rows().stream()
                        .filter(row -> !Table.cell(row, column).isEmpty())
                        .count()
                - table.values(column).size();
    }

    private boolean isNumbered(int column) {
        return table.isMostly(column, cell -> cell.matches("\\d+"));
    }

    private Optional<Integer> only(List<Integer> columns) {
        List<Integer> distinct = withoutTwins(columns);
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }

    /** Of columns that name the same things, such as a firm's id and its name, the first stands for all. */
    private List<Integer> withoutTwins(List<Integer> columns) {
        return keep(
                columns,
                column -> columns.stream()
                        .noneMatch(earlier -> earlier < column
                                && repeats(column) > 0
                                && table.neverVariesWithin(column, earlier)
                                && table.neverVariesWithin(earlier, column)));
    }

    /** Whether two columns draw on much the same values. */
    static boolean areAlike(Table table, int one, int other) {
        long shared = sharedValues(table, one, other);
        return shared > 1
                && 3 * shared > table.values(one).size() + table.values(other).size() - shared;
    }

    private static long sharedValues(Table table, int one, int other) {
        Set<String> second = table.values(other);
        return table.values(one).stream()
                .filter(value -> second.contains(value) && !Ties.meansNone(value))
                .count();
    }

    private static List<Integer> keep(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }
}
