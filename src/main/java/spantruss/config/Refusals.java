package spantruss.config;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import spantruss.job.RefusalException;

/** The wording of errors about input: what was found, where, and what to write instead. */
public final class Refusals {
    private static final int LONGEST_SHOWN = 80;
    private static final int MOST_LISTED = 25;

    private Refusals() {}

    /**
     * An error such as "minK is 'x', but must be a whole number". It has no cause attached, because Neo4j would show
     * users the message of the root cause instead.
     */
    public static IllegalArgumentException expected(Object name, @Nullable Object found, String expected) {
        return new RefusalException(name + " is " + show(found) + ", but must be " + expected + ".");
    }

    /** Returns the name of a type or label if it is among the known names, and otherwise fails the call. */
    public static String requireKnown(Object argument, String kind, String name, Set<String> known) {
        if (!known.contains(name)) {
            throw new RefusalException(argument + " names the " + kind + " " + show(name)
                    + ", which this database has never had. " + alternatives(name, known, "Its " + kind + "s"));
        }
        return name;
    }

    /** A value roughly as Cypher would spell it. */
    public static String show(@Nullable Object value) {
        if (value instanceof Entity entity) {
            return (entity instanceof Node ? "the node " : "the relationship ") + entity.getElementId();
        }
        String text = value != null && isList(value)
                ? entries(value).stream()
                        .limit(5)
                        .map(Refusals::show)
                        .collect(Collectors.joining(", ", "[", entries(value).size() > 5 ? ", …]" : "]"))
                : String.valueOf(value);
        String cut = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text;
        return value instanceof String ? "'" + cut + "'" : cut;
    }

    /**
     * The entries of a list, which Neo4j passes as a collection or an array. Any other value is a list of one entry.
     */
    public static List<?> entries(Object value) {
        if (value instanceof Collection<?> collection) {
            return collection instanceof List<?> list ? list : new ArrayList<>(collection);
        }
        return !value.getClass().isArray()
                ? List.of(value)
                : new AbstractList<Object>() {
                    @Override
                    public Object get(int index) {
                        return Array.get(value, index);
                    }

                    @Override
                    public int size() {
                        return Array.getLength(value);
                    }
                };
    }

    public static boolean isList(@Nullable Object value) {
        return value instanceof Collection<?>
                || (value != null && value.getClass().isArray());
    }

    /** "Did you mean …?" with the nearest of the known names, followed by a list of them. */
    public static String alternatives(String found, Collection<String> known, String listedAs) {
        if (known.isEmpty()) {
            return listedAs + ": none.";
        }
        String nearest = Collections.min(
                known,
                Comparator.<String>comparingInt(name -> distance(found, name))
                        .thenComparing(Comparator.naturalOrder()));
        boolean close = distance(found, nearest) <= Math.max(2, Math.max(found.length(), nearest.length()) / 2);
        String listed = known.stream().sorted().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return (close ? "Did you mean '" + nearest + "'? " : "") + listedAs + ": " + listed
                + (known.size() > MOST_LISTED ? ", …" : ".");
    }

    /** The Levenshtein edit distance between two names, ignoring letter case. */
    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < Math.min(one.length(), LONGEST_SHOWN); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int replaced = diagonal + (one.regionMatches(true, i, other, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
