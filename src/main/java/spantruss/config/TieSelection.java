package spantruss.config;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/**
 * The ties to read: all relationships of some types, a list of relationships, or a list of maps.
 *
 * @param types as written, so one entry may still be of the form 'A|B'
 * @param maps checked only as they are read
 * @param isLone whether one relationship or map was given, and not a list
 */
public record TieSelection(List<String> types, List<Relationship> relationships, List<?> maps, boolean isLone) {
    private static final String EXPECTED = "a relationship type such as 'CONTACT' or 'CALLED|TEXTED', a list of types,"
            + " a list of relationships, or a list of maps such as {source: a, target: b, time: t}";

    public static TieSelection of(@Nullable Object relType) {
        if (relType == null) {
            throw Refusals.expected("relType", null, EXPECTED);
        }
        List<?> entries = Refusals.entries(relType);
        if (entries.stream().anyMatch(Map.class::isInstance)) {
            return new TieSelection(List.of(), List.of(), entries, relType instanceof Map);
        }
        if (entries.stream().allMatch(Relationship.class::isInstance)) {
            return new TieSelection(
                    List.of(),
                    entries.stream().map(Relationship.class::cast).toList(),
                    List.of(),
                    relType instanceof Relationship);
        }
        if (entries.stream().allMatch(entry -> entry instanceof String type && !type.isBlank())) {
            return new TieSelection(entries.stream().map(String.class::cast).toList(), List.of(), List.of(), false);
        }
        throw Refusals.expected("relType", relType, EXPECTED);
    }

    public boolean isMaps() {
        return !maps.isEmpty();
    }

    /** Whether the maps name items and not pairs. The first decides. */
    public boolean isItemMaps() {
        return isMaps() && maps.get(0) instanceof Map<?, ?> first && first.containsKey("item");
    }

    /** An empty list could have been of any kind, so it takes the keys of any. */
    boolean isEmpty() {
        return types.isEmpty() && relationships.isEmpty() && maps.isEmpty();
    }

    /** For the resolved configuration. */
    Object description() {
        if (types.isEmpty()) {
            return "a list of " + (isMaps() ? maps.size() + " maps" : relationships.size() + " relationships");
        }
        return types.size() == 1 ? types.get(0) : types;
    }
}
