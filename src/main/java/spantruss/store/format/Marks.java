package spantruss.store.format;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import spantruss.config.Key;
import spantruss.config.Refusals;

/** The two properties that mark a relationship as a member of a result: the ids of its trusses, and their highest k. */
public record Marks(String idsKey, String kKey) {
    private static final long[] NONE = new long[0];

    public static Marks of(String result) {
        return new Marks(result, result + "K");
    }

    /** A list of integers as an array, whichever width it was stored in; null for anything else. */
    static long @Nullable [] integers(@Nullable Object value) {
        if (value instanceof int[] || value instanceof short[]) {
            return Refusals.entries(value).stream()
                    .mapToLong(entry -> ((Number) entry).longValue())
                    .toArray();
        }
        return value instanceof long[] longs ? longs : null;
    }

    public List<String> keys() {
        return List.of(idsKey, kKey);
    }

    public long[] trussIds(Relationship relationship) {
        return Objects.requireNonNullElse(integers(relationship.getProperty(idsKey, null)), NONE);
    }

    public boolean isAnyOn(Relationship relationship) {
        return relationship.hasProperty(idsKey) || relationship.hasProperty(kKey);
    }

    /** Whether the relationship has both, in the form that a write gives them. Anything else is a user's data. */
    public boolean areOn(Relationship relationship) {
        return areOn(relationship, Long.MAX_VALUE);
    }

    /** The same, with no id but those that the result has given out. */
    public boolean areOn(Relationship relationship, long nextId) {
        long previous = 0;
        for (long id : trussIds(relationship)) {
            if (id <= previous || id >= nextId) {
                return false;
            }
            previous = id;
        }
        Object k = relationship.getProperty(kKey, null);
        return previous > 0 && (k instanceof Long || k instanceof Integer) && ((Number) k).longValue() >= 2;
    }

    /** The refusal to write over what a relationship has under these names. */
    public IllegalArgumentException collision(Relationship relationship) {
        return refusal(
                relationship.hasProperty(idsKey) ? idsKey : kKey,
                Refusals.show(relationship) + " already has, and no stored result owns",
                ", or remove the property if it is left over");
    }

    public IllegalArgumentException refusal(String key, String user, String otherRemedy) {
        return new IllegalArgumentException(Key.WRITE_PROPERTY + " is " + Refusals.show(idsKey)
                + ", so the write would set the property " + Refusals.show(key) + ", which " + user
                + ". Choose another writeProperty" + otherRemedy + ".");
    }

    public boolean match(Relationship relationship, long[] trussIds, long k) {
        return Arrays.equals(trussIds(relationship), trussIds)
                && (trussIds.length == 0 || Objects.equals(relationship.getProperty(kKey, null), k));
    }

    /** Sets both, or removes both when there are no ids. Returns whether that changed anything. */
    public boolean put(Relationship relationship, long[] trussIds, long k) {
        if (match(relationship, trussIds, k)) {
            return false;
        }
        if (trussIds.length == 0) {
            keys().forEach(relationship::removeProperty);
        } else {
            relationship.setProperty(idsKey, trussIds);
            relationship.setProperty(kKey, k);
        }
        return true;
    }
}
