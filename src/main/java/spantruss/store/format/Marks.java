package spantruss.store.format;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import spantruss.config.Key;
import spantruss.config.Refusals;

/**
 * The two properties that mark a member of a result. A relationship has the ids of its trusses, and their highest k. A
 * node has the ids of its groups, and their highest surprise.
 */
public record Marks(String idsKey, String rankKey, NodeKind kind) {
    private static final long[] NONE = new long[0];

    public static Marks of(String result, NodeKind kind) {
        return new Marks(result, result + (kind == NodeKind.GROUP ? "Surprise" : "K"), kind);
    }

    /** The name that all results which could share a property have in common. */
    public static String stem(String result) {
        return result.replaceFirst("(K|Surprise)+$", "");
    }

    public List<String> keys() {
        return List.of(idsKey, rankKey);
    }

    public long[] ids(Entity member) {
        return Objects.requireNonNullElse(StoredValues.integers(member.getProperty(idsKey, null)), NONE);
    }

    public Values read(Entity member) {
        return new Values(member.getProperty(idsKey, null), member.getProperty(rankKey, null));
    }

    /** The refusal to write over what an entity has under these names. */
    public IllegalArgumentException collision(Entity holder) {
        return refusal(
                holder.hasProperty(idsKey) ? idsKey : rankKey,
                Refusals.show(holder) + " already has, and no stored result owns",
                ", or remove the property if it is left over");
    }

    public IllegalArgumentException refusal(String key, String user, String otherRemedy) {
        return new IllegalArgumentException(Key.WRITE_PROPERTY + " is " + Refusals.show(idsKey)
                + ", so the write would set the property " + Refusals.show(key) + ", which " + user
                + ". Choose another writeProperty" + otherRemedy + ".");
    }

    /** Sets both, or removes both when there are no ids. */
    public void put(Entity member, long[] ids, Object rank) {
        if (ids.length == 0) {
            keys().forEach(member::removeProperty);
        } else {
            member.setProperty(idsKey, ids);
            member.setProperty(rankKey, rank);
        }
    }

    /** What an entity has under the two names. */
    public record Values(@Nullable Object ids, @Nullable Object rank) {
        public boolean areAbsent() {
            return ids == null && rank == null;
        }

        /** The rank, or the highest of those that merging has listed; 0 if none can be read. */
        public double highestRank() {
            return rank == null
                    ? 0
                    : StoredValues.entries(rank).stream()
                            .map(StoredValues::number)
                            .filter(Objects::nonNull)
                            .mapToDouble(Number::doubleValue)
                            .max()
                            .orElse(0);
        }

        public boolean areWhole() {
            return ids != null && rank != null;
        }

        public boolean are(long[] wantedIds, Object wantedRank) {
            return wantedIds.length == 0
                    ? areAbsent()
                    : StoredValues.isExactly(ids, wantedIds) && StoredValues.isExactly(rank, wantedRank);
        }

        /** Whether what is there could have come from a write that gave out these ids, be it merged or exported since. */
        public boolean couldBeWritten(long nextId, Predicate<Number> isRank) {
            long[] read = ids == null ? new long[] {1} : StoredValues.integers(ids);
            if (read == null
                    || read.length == 0
                    || Arrays.stream(read).anyMatch(id -> id < 1 || id >= nextId)
                    || (read.length > 1 && Arrays.stream(read).distinct().count() < read.length)) {
                return false;
            }
            return rank == null
                    || (!StoredValues.entries(rank).isEmpty()
                            && StoredValues.entries(rank).stream()
                                    .map(StoredValues::number)
                                    .allMatch(number -> number != null && isRank.test(number)));
        }
    }
}
