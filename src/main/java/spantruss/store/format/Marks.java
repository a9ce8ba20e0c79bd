package spantruss.store.format;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import spantruss.config.CypherText;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.job.RefusalException;

/**
 * The names of the two properties that mark a member of a result. A relationship has the ids of its trusses and their
 * highest k. A node has the ids of its sets and their highest surprise, bond or evidence.
 */
public record Marks(String idsKey, String scoreKey, NodeKind kind) {
    private static final long[] NONE = new long[0];

    public static Marks of(String result, NodeKind kind) {
        return new Marks(result, result + kind.markSuffix(), kind);
    }

    /**
     * The result's name without any trailing 'K', 'Surprise', 'Bond' or 'Evidence', the suffixes that name score properties. Two
     * results whose properties could clash have the same stem: 'p' and 'pK' would both write 'pK', and both give 'p'.
     */
    public static String stem(String result) {
        return result.replaceFirst(
                NodeKind.OF_ROWS.stream().map(NodeKind::markSuffix).collect(Collectors.joining("|", "(", ")+$")), "");
    }

    public List<String> keys() {
        return List.of(idsKey, scoreKey);
    }

    public long[] ids(Entity member) {
        return Objects.requireNonNullElse(StoredValues.integers(member.getProperty(idsKey, null)), NONE);
    }

    /** Whether the member's marks hold this id. */
    public boolean name(Entity member, long id) {
        return Arrays.stream(ids(member)).anyMatch(held -> held == id);
    }

    public Values read(Entity member) {
        return new Values(member.getProperty(idsKey, null), member.getProperty(scoreKey, null));
    }

    /** The error for an entity that has a user's own value under one of the two names. */
    public IllegalArgumentException collision(Entity holder) {
        return refusal(
                holder.hasProperty(idsKey) ? idsKey : scoreKey,
                Refusals.show(holder) + " already has, and no stored result owns",
                ", or remove the property if it is left over");
    }

    /** The error for an entity on which a user has put a default, such as a score of 0 for a node that is no member. */
    public IllegalArgumentException defaultInTheWay(Entity holder) {
        String key = holder.hasProperty(scoreKey) ? scoreKey : idsKey;
        return new RefusalException("The stored result " + Refusals.show(idsKey) + " owns the name "
                + Refusals.show(key)
                + " and sets it only on its members, but " + Refusals.show(holder)
                + " has a value there that no write gave it. Nothing was changed."
                + " Remove such values, and give the default when you read, as in coalesce(x." + CypherText.name(key)
                + ", " + (key.equals(scoreKey) ? "0" : "[]") + "); or copy it to a property of your own.");
    }

    public IllegalArgumentException refusal(String key, String usedBy, String otherRemedy) {
        return new RefusalException(Key.WRITE_PROPERTY + " is " + Refusals.show(idsKey)
                + ", so the write would set the property " + Refusals.show(key) + ", which " + usedBy
                + ". Choose another writeProperty" + otherRemedy + ".");
    }

    /** A Cypher query that reads the sets of the result, to be shown to the user in an error message. */
    public String query() {
        return "MATCH (g:" + kind.label().name() + " {result: " + CypherText.literal(idsKey)
                + "})-[link:HAS_MEMBER]->(member WHERE g.id IN member." + CypherText.name(idsKey)
                + ") RETURN g, collect(DISTINCT member) AS members ORDER BY g." + kind.scoreKey() + " DESC";
    }

    /** Sets both properties, or removes both when there are no ids. */
    public void put(Entity member, long[] ids, Object score) {
        if (ids.length == 0) {
            keys().forEach(member::removeProperty);
        } else {
            member.setProperty(idsKey, ids);
            member.setProperty(scoreKey, score);
        }
    }

    /** The raw values of the two properties on one entity. Either is null if the entity lacks that property. */
    public record Values(@Nullable Object ids, @Nullable Object score) {
        public boolean areAbsent() {
            return ids == null && score == null;
        }

        /**
         * The score, or 0 if it cannot be read. Merging entities with APOC can turn the score into a list, and then
         * this is the highest entry.
         */
        public double highestScore() {
            return Objects.requireNonNullElse(StoredValues.highest(score), 0).doubleValue();
        }

        /** Whether the values hold no id, as when a user has filled in a default for entities that are not members. */
        public boolean areDefaults() {
            return ids == null
                    || StoredValues.entries(ids).isEmpty()
                    || (ids instanceof Number id && id.doubleValue() <= 0);
        }

        public boolean areBothPresent() {
            return ids != null && score != null;
        }

        public boolean are(long[] wantedIds, Object wantedScore) {
            return wantedIds.length == 0
                    ? areAbsent()
                    : StoredValues.isExactly(ids, wantedIds) && StoredValues.isExactly(score, wantedScore);
        }

        /**
         * Whether a write could have produced these values, even if an export or a merge has since changed their form
         * (see {@link StoredValues}). The ids must be distinct, positive and below {@code nextId}, and the score must
         * pass {@code isScore}. Either property may be missing.
         */
        public boolean couldBeWritten(long nextId, Predicate<Number> isScore) {
            long[] read = ids == null ? new long[] {1} : StoredValues.integers(ids);
            if (read == null
                    || read.length == 0
                    || Arrays.stream(read).anyMatch(id -> id < 1 || id >= nextId)
                    || (read.length > 1 && Arrays.stream(read).distinct().count() < read.length)) {
                return false;
            }
            return score == null
                    || (!StoredValues.entries(score).isEmpty()
                            && StoredValues.entries(score).stream()
                                    .map(StoredValues::number)
                                    .allMatch(number -> number != null && isScore.test(number)));
        }
    }
}
