package spantruss.store;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.support.Database;

/** Merges nodes as apoc.refactor.mergeNodes does, for tests without APOC. ApocCopiesIT tries the real one. */
enum Merges {
    DISCARD,
    OVERWRITE,
    COMBINE;

    /** Merges the node that the pattern calls b into a. A member keeps its own properties, and its links are merged. */
    void run(Database db, String match) {
        try (Transaction tx = db.begin()) {
            Map<String, Object> row =
                    Database.rows(tx, match + " RETURN DISTINCT a, b", Map.of()).get(0);
            Node kept = (Node) row.get("a");
            Node gone = (Node) row.get("b");
            gone.getLabels().forEach(kept::addLabel);
            (kept.hasProperty("result") ? this : DISCARD).copy(gone, kept);
            for (Relationship old : gone.getRelationships().stream().toList()) {
                Node start = old.getStartNode().equals(gone) ? kept : old.getStartNode();
                Node end = old.getEndNode().equals(gone) ? kept : old.getEndNode();
                if (!start.equals(end)) {
                    List<Relationship> twins = start.getRelationships(old.getType()).stream()
                            .filter(twin -> !twin.hasProperty("time")
                                    && twin.getEndNode().equals(end))
                            .toList();
                    copy(old, twins.isEmpty() ? start.createRelationshipTo(end, old.getType()) : twins.get(0));
                }
                old.delete();
            }
            gone.delete();
            tx.commit();
        }
    }

    private void copy(Entity from, Entity to) {
        from.getAllProperties().forEach((key, value) -> {
            if (this == OVERWRITE || !to.hasProperty(key)) {
                to.setProperty(key, value);
            } else if (this == COMBINE) {
                List<?> all = Stream.of(to.getProperty(key), value)
                        .flatMap(each -> Refusals.entries(each).stream())
                        .distinct()
                        .toList();
                Object[] list =
                        all.toArray((Object[]) Array.newInstance(all.get(0).getClass(), 0));
                to.setProperty(key, list.length == 1 ? list[0] : list);
            }
        });
    }
}
