package spantruss.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.values.AnyValue;
import org.neo4j.values.AnyValues;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.storable.Values;
import org.neo4j.values.virtual.ListValue;
import org.neo4j.values.virtual.MapValue;
import org.neo4j.values.virtual.MapValueBuilder;
import org.neo4j.values.virtual.VirtualValues;
import spantruss.config.Refusals;

/** Compares Java values as Cypher does, by turning them into Neo4j's own values, whose interfaces it does not document. */
public final class CypherValues {
    private static final int BYTES_PER_ENTRY = 64;

    private CypherValues() {}

    /** A list of values, wrapped so that 1 equals 1.0, a stored list equals a literal one, and lists sort as in {@code ORDER BY}. */
    public record Tuple(AnyValue values) implements Comparable<Tuple> {
        public long bytes() {
            return bytesOf(values);
        }

        @Override
        public int compareTo(Tuple other) {
            return AnyValues.COMPARATOR.compare(values, other.values);
        }
    }

    /** NaN equals nothing in Cypher, and is how many tools write a missing number, so here it is the same as null. */
    public static Tuple tupleOf(@Nullable Object[] values) {
        return new Tuple(listOf(Arrays.asList(values)));
    }

    /** Neo4j estimates a list by its first entry, so lists and maps are added up here. */
    private static long bytesOf(AnyValue value) {
        long[] bytes = {BYTES_PER_ENTRY};
        if (value instanceof ListValue list) {
            list.forEach(entry -> bytes[0] += bytesOf(entry));
        } else if (value instanceof MapValue map) {
            map.foreach((key, entry) -> bytes[0] += BYTES_PER_ENTRY + 2L * key.length() + bytesOf(entry));
        } else {
            bytes[0] +=
                    value instanceof TextValue text ? 2L * text.stringValue().length() : value.estimatedHeapUsage();
        }
        return bytes[0];
    }

    private static AnyValue listOf(Iterable<?> entries) {
        List<AnyValue> values = new ArrayList<>();
        entries.forEach(entry -> values.add(of(entry)));
        return VirtualValues.list(values.toArray(AnyValue[]::new));
    }

    private static AnyValue of(@Nullable Object value) {
        if (value == null || (value instanceof Number number && Double.isNaN(number.doubleValue()))) {
            return Values.NO_VALUE;
        }
        if (value instanceof Entity entity) {
            return entity instanceof Node
                    ? VirtualValues.node(EntityIds.of(entity))
                    : VirtualValues.relationship(EntityIds.of(entity));
        }
        if (value instanceof Map<?, ?> map) {
            MapValueBuilder converted = new MapValueBuilder();
            map.forEach((key, entry) -> converted.add(key.toString(), of(entry)));
            return converted.build();
        }
        if (value instanceof AnyValue own) {
            return own;
        }
        if (value instanceof Double || value instanceof Float) {
            // Adding 0.0 turns -0.0 into 0.0.
            return Values.doubleValue(((Number) value).doubleValue() + 0.0);
        }
        // Stored lists come as arrays, which Neo4j compares otherwise than lists: [0.0] would differ from [-0.0].
        if (Refusals.isList(value) && !(value instanceof byte[])) {
            return listOf(Refusals.entries(value));
        }
        return value instanceof Iterable<?> entries ? listOf(entries) : Values.of(value);
    }
}
