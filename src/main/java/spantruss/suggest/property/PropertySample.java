package spantruss.suggest.property;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.NotFoundException;
import spantruss.config.Refusals;
import spantruss.time.parse.MissingValues;

/**
 * The properties of some nodes or relationships.
 *
 * @param rows one map of properties for each node or relationship
 * @param names the names of the properties that occur in the rows, sorted
 */
public record PropertySample(List<Map<String, Object>> rows, SortedSet<String> names) {
    /** Longer than any time, and than any name that a person would read. */
    static final int LONGEST_TEXT = 200;

    private static final int MOST_VALUES = 20_000;
    private static final MissingValues MISSING =
            Spelling.timing(Map.of(), false).missing();
    private static final int ENTRIES_OF_A_LIST = 4;

    /**
     * Leaves out the {@code marks}, which are the properties that stored results have put on their members. Long values
     * are cut short, and where there are very many properties, fewer entities are read.
     */
    public static PropertySample of(List<? extends Entity> entities, Set<String> marks) {
        List<Map<String, Object>> rows = new ArrayList<>();
        Iterator<? extends Entity> distinct = new LinkedHashSet<>(entities).iterator();
        for (int kept = 0; kept < MOST_VALUES && distinct.hasNext(); ) {
            try {
                Map<String, Object> row = new HashMap<>(distinct.next().getAllProperties());
                row.replaceAll((name, value) -> shortened(value, ENTRIES_OF_A_LIST));
                rows.add(row);
                kept += row.size();
            } catch (NotFoundException deletedMeanwhile) {
                // Another transaction has deleted it, so the sample goes without it.
            }
        }
        return new PropertySample(
                rows,
                rows.stream()
                        .flatMap(row -> row.keySet().stream())
                        .filter(name -> !marks.contains(name) && !name.isBlank())
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** The beginning of a long text, or the first entries of a list. Other values stay as they are. */
    public static Object shortened(Object value, int mostEntries) {
        if (value instanceof String text) {
            return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
        }
        return value.getClass().isArray()
                ? IntStream.range(0, Math.min(mostEntries, Array.getLength(value)))
                        .mapToObj(i -> shortened(Array.get(value, i), mostEntries))
                        .toList()
                : value;
    }

    /** The values of a property that do not mean "none". A list gives its entries. */
    List<Object> values(String name) {
        return rows.stream().flatMap(row -> values(row, name).stream()).toList();
    }

    static List<Object> values(Map<String, Object> row, String name) {
        Object value = row.get(name);
        return value == null
                ? List.of()
                : Refusals.entries(value).stream()
                        .filter(entry -> !MISSING.isMissingEnd(entry)
                                && !entry.toString().isBlank())
                        .<Object>map(entry -> entry)
                        .toList();
    }
}
