package spantruss.suggest.property;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.time.Numbers;

/**
 * The property by which a person would know some nodes: text that differs from node to node, and reads as words.
 *
 * @param second the property to show after it: a surname after a first name, or a date or some words after a mere number
 * @param score higher for a better name
 */
public record NameChoice(String property, @Nullable String second, double score) {
    private static final Set<String> NAME = Set.of("name", "title");
    private static final Set<String> LIKE_A_NAME = PropertyName.setOf("""
            login handle label path email symbol subject caption alias nick slug nom nombre nome naam titel""");
    private static final Set<String> FIRST_NAME = Set.of("first", "given", "fore");
    private static final Set<String> SURNAME = Set.of("last", "family", "sur");
    private static final Pattern CODE = Pattern.compile("(?s).*(\\p{XDigit}{12}|\\p{XDigit}{8}-|://).*");
    private static final int LONGEST_NAME = 60;

    /** Empty if no property tells the nodes apart. */
    public static Optional<NameChoice> among(PropertySample sample) {
        String surname = partOfName(sample, SURNAME).orElse(null);
        String firstName = partOfName(sample, FIRST_NAME).orElse("name");
        return sample.names().stream()
                .map(name -> {
                    String second = name.equals(firstName) ? surname : null;
                    return new NameChoice(name, second, score(name, second, sample));
                })
                .filter(choice -> Double.isFinite(choice.score))
                .max(Comparator.comparingDouble(NameChoice::score))
                .map(best ->
                        best.withDate(sample).or(() -> best.withWords(sample)).orElse(best));
    }

    private Optional<NameChoice> withDate(PropertySample sample) {
        if (!PropertyName.of(property).meansId()) {
            return Optional.empty();
        }
        return sample.names().stream()
                .filter(name -> !name.equals(property) && !PropertyName.of(name).meansNoEvent())
                .filter(name -> sample.rows().stream().allMatch(row -> row.get(name) instanceof LocalDate))
                .findFirst()
                .map(date -> new NameChoice(property, date, score));
    }

    /**
     * If the name has no letters, adds a second property that is made of words. For example, the timecode "0:36:35"
     * tells one scene of a film from the others, but means nothing to a reader. The scene's location is not unique, but
     * helps to recognize it.
     */
    private Optional<NameChoice> withWords(PropertySample sample) {
        if (scoreOfWords(PropertyName.of(property)) > 0
                || sample.values(property).stream()
                        .anyMatch(value -> value.toString().codePoints().anyMatch(Character::isLetter))) {
            return Optional.empty();
        }
        ToLongFunction<String> variety =
                name -> sample.values(name).stream().distinct().count();
        return sample.names().stream()
                .filter(name -> variety.applyAsLong(name) > 2)
                .filter(name -> Proportion.isMost(
                        sample.rows().stream()
                                .filter(row -> row.get(name) instanceof String text && readability(text) > 1)
                                .count(),
                        sample.rows().size()))
                .max(Comparator.comparingLong(variety))
                .map(words -> new NameChoice(property, words, score));
    }

    private static Optional<String> partOfName(PropertySample sample, Set<String> part) {
        return sample.names().stream()
                .filter(name -> PropertyName.of(name).hasAny(part)
                        && PropertyName.of(name).hasAny(Set.of("name")))
                .findFirst();
    }

    /**
     * How well a property serves as a name, or negative infinity if it cannot serve. It scores for values that are
     * distinct and read as words, and for being called something like "name" or "title".
     */
    private static double score(String name, @Nullable String surname, PropertySample sample) {
        List<Map<String, Object>> rows = sample.rows().stream()
                .filter(row -> !Refusals.isList(row.get(name))
                        && !PropertySample.values(row, name).isEmpty())
                .toList();
        List<Object> values =
                rows.stream().map(row -> requireNonNull(row.get(name))).toList();
        long distinct = rows.stream()
                .map(row -> Arrays.asList(row.get(name), surname == null ? null : row.get(surname)))
                .distinct()
                .count();
        PropertyName words = PropertyName.of(name);
        boolean tellsApart = 2 * distinct > values.size() || (distinct > 2 && words.endsWithAny(NAME));
        if (!tellsApart
                || 2 * values.size() <= sample.rows().size()
                || !values.stream().allMatch(NameChoice::canBeShown)) {
            return Double.NEGATIVE_INFINITY;
        }
        return 6.0 * distinct / sample.rows().size()
                + values.stream().mapToDouble(NameChoice::readability).average().orElse(0)
                + scoreOfWords(words)
                + (surname == null ? 0 : 1);
    }

    // A statement shows a name of one word whole, so such a word must not be endless.
    private static boolean canBeShown(Object value) {
        return value instanceof String text
                ? text.length() < PropertySample.LONGEST_TEXT || text.contains(" ")
                : value instanceof Number || value instanceof Temporal;
    }

    private static double readability(Object value) {
        if (!(value instanceof String text)) {
            return value instanceof Number number && Numbers.isFloat(number) ? -2 : 0;
        }
        if (text.length() > LONGEST_NAME || CODE.matcher(text).matches()) {
            return -1;
        }
        boolean isWords = 2 * text.codePoints().filter(Character::isLetter).count() > text.length();
        return isWords ? (text.equals(text.toUpperCase(Locale.ROOT)) ? 3 : 4) : 1;
    }

    private static double scoreOfWords(PropertyName words) {
        if (words.endsWithAny(NAME)) {
            return (words.words().size() == 1 ? 6 : 4) + (words.hasAny(Set.of("name")) ? 0.5 : 0);
        }
        if (words.hasAny(LIKE_A_NAME) || words.hasAny(NAME)) {
            return words.hasAny(Set.of("email")) ? 2 : 3.5;
        }
        // An id makes a poor name, and an amount a worse one.
        return words.meansId() ? -0.5 : words.deniesTime() ? -3 : 0;
    }

    /** The Cypher that reads the name of the node in this variable. */
    public String expression(String node) {
        String first = node + "." + CypherText.symbol(property);
        return second == null
                ? first
                : first + " + coalesce(' ' + toStringOrNull(" + node + "." + CypherText.symbol(second) + "), '')";
    }
}
