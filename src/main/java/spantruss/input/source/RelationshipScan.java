package spantruss.input.source;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import spantruss.arrays.DenseIds;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.server.DatabaseNames;
import spantruss.server.EntityIds;

/** Streams the relationships that a call selects, each once, in the caller's transaction. */
public final class RelationshipScan {
    private static final int PROGRESS_STEP = 1 << 16;

    private final Transaction tx;
    private final Job job;
    private final Set<String> types;
    private final List<Relationship> listed;
    private @Nullable Set<String> listedTypes;

    private RelationshipScan(Transaction tx, Set<String> types, List<Relationship> listed, Job job) {
        this.tx = tx;
        this.job = job;
        this.types = types;
        this.listed = listed;
    }

    /** All relationships of these types, whether or not the database has had them. */
    public static RelationshipScan ofTypes(Transaction tx, Set<String> types, Job job) {
        return new RelationshipScan(tx, types, List.of(), job);
    }

    /** The input of a call, after checking that the database knows the types and labels that it names. */
    public static RelationshipScan of(Transaction tx, InputSettings input, Job job) {
        if (input.through() != null || !input.nodeLabels().isEmpty()) {
            Set<String> labels = DatabaseNames.labels(tx);
            input.nodeLabels().forEach(label -> requireKnown(Key.NODE_LABELS, "label", label, labels));
            if (input.through() != null) {
                requireKnown(Key.THROUGH, "label", input.through(), labels);
            }
        }
        Set<String> known = DatabaseNames.types(tx);
        Set<String> types = new TreeSet<>();
        for (String written : input.selection().types()) {
            // A type may itself have a bar in its name.
            for (String type : known.contains(written) ? List.of(written) : List.of(written.split("\\|", -1))) {
                types.add(requireKnown("relType", "type", known.contains(type) ? type : type.strip(), known));
            }
        }
        return new RelationshipScan(tx, types, input.selection().relationships(), job);
    }

    /** The types that the relationships have. */
    public Set<String> types() {
        if (listed.isEmpty()) {
            return types;
        }
        if (listedTypes == null) {
            Set<String> found = new TreeSet<>();
            forEach("reading", relationship -> found.add(relationship.getType().name()));
            listedTypes = found;
        }
        return listedTypes;
    }

    /** Visits all the relationships, passing over those that are deleted meanwhile. */
    public void forEach(String phase, Consumer<Relationship> visitor) {
        forEachWhile(phase, relationship -> {
            visitor.accept(relationship);
            return true;
        });
    }

    public void forEachWhile(String phase, Predicate<Relationship> visitor) {
        Visit visit = new Visit(phase, visitor);
        if (!listed.isEmpty()) {
            try (DenseIds seen = new DenseIds(job, "listed relationships")) {
                visit.all(listed.stream()
                        .filter(relationship -> seen.add(storedId(relationship)))
                        .iterator());
            }
        }
        for (String type : types) {
            try (ResourceIterator<Relationship> relationships = tx.findRelationships(RelationshipType.withName(type))) {
                if (!visit.all(relationships)) {
                    return;
                }
            }
        }
    }

    private static long storedId(Relationship relationship) {
        if (EntityIds.of(relationship) < 0) {
            throw new IllegalArgumentException(
                    "relType holds a virtual relationship, but must hold relationships stored in the database.");
        }
        return EntityIds.of(relationship);
    }

    private static String requireKnown(Object argument, String kind, String name, Set<String> known) {
        if (!known.contains(name)) {
            throw new IllegalArgumentException(argument + " names the " + kind + " " + Refusals.show(name)
                    + ", which this database has never had. "
                    + Refusals.alternatives(name, known, "Its " + kind + "s"));
        }
        return name;
    }

    private final class Visit {
        private final String phase;
        private final Predicate<Relationship> visitor;
        private long count;

        Visit(String phase, Predicate<Relationship> visitor) {
            this.phase = phase;
            this.visitor = visitor;
            job.begin(phase, Long.MAX_VALUE);
        }

        boolean all(Iterator<Relationship> relationships) {
            while (relationships.hasNext()) {
                Relationship relationship = relationships.next();
                try {
                    if (!visitor.test(relationship)) {
                        return false;
                    }
                } catch (NotFoundException deletedMeanwhile) {
                    continue;
                }
                job.checkpoint(++count);
                if (count % PROGRESS_STEP == 0) {
                    advance();
                }
            }
            return true;
        }

        // Only long scans ask for a total. It counts all types, since a type's name must not become Cypher.
        private void advance() {
            if (count == PROGRESS_STEP) {
                job.begin(phase, listed.isEmpty() ? countAll() : listed.size());
            }
            job.advance(PROGRESS_STEP);
        }

        private long countAll() {
            try (Result result = tx.execute("MATCH ()-[r]->() RETURN count(r) AS total")) {
                return result.<Long>columnAs("total").next();
            }
        }
    }
}
