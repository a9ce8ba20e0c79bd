package spantruss.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/**
 * The relationships to read: all of some types, or a given list.
 *
 * @param types as written, so one entry may still be of the form 'A|B'
 */
public record TieSelection(List<String> types, List<Relationship> relationships) {
    private static final String EXPECTED = "a relationship type such as 'CONTACT' or 'CALLED|TEXTED', a list of types,"
            + " or a list of relationships";

    static TieSelection of(@Nullable Object relType) {
        if (relType == null) {
            throw Refusals.expected("relType", null, EXPECTED);
        }
        List<?> entries = Refusals.entries(relType);
        if (entries.stream().allMatch(Relationship.class::isInstance)) {
            return new TieSelection(
                    List.of(), entries.stream().map(Relationship.class::cast).toList());
        }
        if (entries.stream().allMatch(entry -> entry instanceof String type && !type.isBlank())) {
            return new TieSelection(entries.stream().map(String.class::cast).toList(), List.of());
        }
        throw Refusals.expected("relType", relType, EXPECTED);
    }

    /** For the resolved configuration. */
    Object description() {
        if (types.isEmpty()) {
            return "a list of " + relationships.size() + " relationships";
        }
        return types.size() == 1 ? types.get(0) : types;
    }
}
