package spantruss.input.source;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import spantruss.arrays.DenseIds;
import spantruss.config.Arguments;
import spantruss.config.Refusals;
import spantruss.config.TieSelection;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.server.DatabaseNames;
import spantruss.server.EntityIds;

/** Streams the relationships that a call selects, each once, in the caller's transaction. */
public final class RelationshipScan {
    private static final int PROGRESS_STEP = 1 << 16;

    private final Transaction tx;
    private final Job job;
    private final Set<String> types;
    private final List<Relationship> listed;
    private final @Nullable IndexSeek seek;
    private @Nullable Set<String> listedTypes;

    private RelationshipScan(
            Transaction tx, Set<String> types, List<Relationship> listed, @Nullable IndexSeek seek, Job job) {
        this.tx = tx;
        this.job = job;
        this.types = types;
        this.listed = listed;
        this.seek = seek;
    }

    /**
     * A scan of all relationships of these types. Unlike {@link #of}, it accepts types that the database does not know.
     */
    public static RelationshipScan ofTypes(Transaction tx, Set<String> types, Job job) {
        return new RelationshipScan(tx, types, List.of(), null, job);
    }

    /**
     * A scan of the relationships that a call selects. It fails the call if the database does not know one of the
     * types.
     */
    public static RelationshipScan of(Transaction tx, TieSelection selection, Job job) {
        Set<String> known = DatabaseNames.types(tx);
        Set<String> types = new TreeSet<>();
        for (String written : selection.types()) {
            for (String type : Arguments.splitAtBars(written, known::contains)) {
                types.add(Refusals.requireKnown("relType", "type", type, known));
            }
        }
        return new RelationshipScan(tx, types, selection.relationships(), null, job);
    }

    RelationshipScan withIndex(IndexSeek index) {
        index.check(types);
        return new RelationshipScan(tx, types, listed, index, job);
    }

    boolean isPartial() {
        return seek != null;
    }

    /** The types that the call named or, for a list of relationships, the types that occur in the list. */
    Set<String> types() {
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
        forEachWhile(phase, (relationship, type) -> {
            visitor.accept(relationship);
            return true;
        });
    }

    /** Passes each relationship and the name of its type to the visitor, until the visitor returns false. */
    public void forEachWhile(String phase, BiPredicate<Relationship, String> visitor) {
        job.begin(phase, Long.MAX_VALUE);
        Pass pass = new Pass(phase, visitor);
        if (!listed.isEmpty()) {
            try (DenseIds seen = new DenseIds(job, "listed relationships")) {
                pass.visitAll(
                        listed.stream()
                                .filter(relationship -> seen.add(storedId(relationship)))
                                .iterator(),
                        null);
            }
        } else if (seek == null
                && !types.isEmpty()
                && StoreSample.isMostly(tx, types, pass.storeSize().orElse(0))) {
            try (ResourceIterable<Relationship> all = tx.getAllRelationships()) {
                pass.visitAll(all.iterator(), null);
            }
        } else {
            for (String type : types) {
                if (!(seek == null
                        ? pass.visitType(type)
                        : seek.forEachRange(type, range -> pass.visitAll(range, type)))) {
                    return;
                }
            }
        }
    }

    private static long storedId(Relationship relationship) {
        if (Arguments.isVirtual(relationship)) {
            throw new RefusalException(
                    "relType holds a virtual relationship, but must hold relationships stored in the database. Give maps instead: {source: a, target: b, time: t}.");
        }
        return EntityIds.of(relationship);
    }

    /** One pass over the relationships, which reports its progress to the job. */
    private final class Pass {
        private final String phase;
        private final BiPredicate<Relationship, String> visitor;
        private long count;
        private String lastType = "";
        private boolean isWanted;
        private @Nullable OptionalLong storeSize;

        Pass(String phase, BiPredicate<Relationship, String> visitor) {
            this.phase = phase;
            this.visitor = visitor;
        }

        /** The number of relationships of all types. Counting takes a Cypher query, so a pass does it at most once. */
        OptionalLong storeSize() {
            if (storeSize == null) {
                storeSize = StoreSample.relationshipCount(tx);
            }
            return storeSize;
        }

        boolean visitType(String type) {
            try (ResourceIterator<Relationship> relationships = tx.findRelationships(RelationshipType.withName(type))) {
                return visitAll(relationships, type);
            }
        }

        /**
         * Visits the relationships, and returns false as soon as the visitor does. If they are not all of one known
         * type, {@code type} is null; then each one's type is read, and types that were not asked for are passed over.
         */
        boolean visitAll(Iterator<Relationship> relationships, @Nullable String type) {
            while (relationships.hasNext()) {
                Relationship relationship = relationships.next();
                try {
                    if (type != null
                            ? !visitor.test(relationship, type)
                            : hasWantedType(relationship) && !visitor.test(relationship, lastType)) {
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

        private boolean hasWantedType(Relationship relationship) {
            String type = relationship.getType().name();
            if (!type.equals(lastType)) {
                lastType = type;
                isWanted = !listed.isEmpty() || types.contains(type);
            }
            return isWanted;
        }

        // Reports progress. The total is set only at the first report, so that a short scan need not run the query that
        // counts it. The total is the number of relationships of all types, because counting one type would mean
        // putting the caller's text into Cypher.
        private void advance() {
            if (count == PROGRESS_STEP) {
                job.begin(phase, listed.isEmpty() ? storeSize().orElse(Long.MAX_VALUE) : listed.size());
            }
            job.advance(PROGRESS_STEP);
        }
    }
}
