package spantruss.suggest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import spantruss.config.Refusals;
import spantruss.time.Moment;
import spantruss.time.parse.MissingValues;
import spantruss.time.parse.TimeReader;

/**
 * A property that holds the times of some relationships or nodes, with the keys that read it and its ends.
 *
 * @param isLikely false for a time of upkeep, or one that few have
 */
record TimeChoice(String property, Map<String, Object> keys, boolean calendar, String what, boolean isLikely) {
    private static final MissingValues MISSING =
            Spelling.timing(Map.of(), false).missing();
    private static final int ENTRIES_OF_A_LIST = 4;

    /** Unless the sample {@code isComplete}, text and ends may have strays that it does not show. */
    static List<TimeChoice> among(List<? extends Entity> sample, boolean isComplete, Set<String> marks) {
        List<Map<String, Object>> rows =
                sample.stream().distinct().map(Entity::getAllProperties).toList();
        Set<String> names = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .filter(name -> !marks.contains(name) && !name.isBlank())
                .collect(Collectors.toCollection(TreeSet::new));
        List<TimeChoice> choices = new ArrayList<>();
        Set<Object> ends = new HashSet<>();
        for (String name : names) {
            List<Object> values = values(rows, name);
            for (Spelling spelling :
                    values.isEmpty() ? List.<Spelling>of() : Spelling.of(PropertyName.of(name), values)) {
                Map<String, Object> keys = new TreeMap<>(spelling.keys());
                String what = spelling.what() + addEnd(keys, name, spelling, names, rows);
                boolean mayHaveStrays = !isComplete
                        && (keys.containsKey("endProperty") || values.stream().anyMatch(String.class::isInstance));
                if (spelling.hasStrays() || mayHaveStrays) {
                    keys.put("onInvalid", "skip");
                }
                ends.add(keys.get("endProperty"));
                choices.add(new TimeChoice(
                        name,
                        keys,
                        spelling.calendar(),
                        what,
                        !PropertyName.of(name).meansUpkeep() && 2 * values.size() >= rows.size()));
            }
        }
        return choices.stream()
                .filter(choice -> !ends.contains(choice.property))
                .toList();
    }

    private static List<Object> values(List<Map<String, Object>> rows, String name) {
        return rows.stream()
                .map(row -> row.get(name))
                .filter(Objects::nonNull)
                .<Object>flatMap(value -> Refusals.entries(value).stream().limit(ENTRIES_OF_A_LIST))
                .filter(value ->
                        !MISSING.isMissingEnd(value) && !value.toString().isBlank())
                .toList();
    }

    /** Returns the words for what it added. */
    private static String addEnd(
            Map<String, Object> keys,
            String start,
            Spelling spelling,
            Set<String> names,
            List<Map<String, Object>> rows) {
        TimeReader reader =
                Spelling.timing(spelling.keys(), spelling.calendar()).reader();
        for (String name : PropertyName.of(start).meansEnd() ? Set.<String>of() : names) {
            if (!PropertyName.of(name).meansEnd() || PropertyName.of(name).deniesTime()) {
                continue;
            }
            List<Map<String, Object>> both = rows.stream()
                    .filter(row -> !values(List.of(row), start).isEmpty()
                            && !values(List.of(row), name).isEmpty())
                    .toList();
            List<Object> misfits = both.stream()
                    .filter(row -> !isInOrder(
                            reader,
                            values(List.of(row), start).get(0),
                            values(List.of(row), name).get(0)))
                    .map(row -> values(List.of(row), name).get(0))
                    .toList();
            List<Long> placeholders = Stream.of(0L, -1L)
                    .filter(none -> values(rows, start).stream()
                            .noneMatch(time -> time.toString().equals(none.toString())))
                    .filter(none ->
                            misfits.stream().anyMatch(end -> end.toString().equals(none.toString())))
                    .toList();
            long strays = misfits.stream()
                    .filter(end -> placeholders.stream()
                            .noneMatch(none -> end.toString().equals(none.toString())))
                    .count();
            if (both.size() > misfits.size() && 10 * strays <= both.size()) {
                keys.put("endProperty", name);
                keys.putAll(placeholders.isEmpty() ? Map.of() : Map.of("missingValues", placeholders));
                keys.putAll(strays == 0 ? Map.of() : Map.of("onInvalid", "skip"));
                return ", lasting until " + Refusals.show(name);
            }
        }
        boolean isOpen = PropertyName.of(start).endsWith("since");
        keys.putAll(isOpen ? Map.of("openEnded", true) : Map.of());
        return isOpen ? ", and lasting from then on" : "";
    }

    private static boolean isInOrder(TimeReader reader, Object startValue, Object endValue) {
        Moment start = Spelling.read(reader, startValue);
        Moment end = Spelling.read(reader, endValue);
        return start != null && end != null && !end.isBefore(start);
    }
}
