package spantruss.input.source;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Arguments;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.server.EntityIds;
import spantruss.time.Numbers;
import spantruss.time.Padding;

/**
 * Gives numbers to the values that maps have under the key 'item'. A stored node's number is its id. Other values are
 * numbered -1, -2 and so on as they are first seen, and values that are equal in Cypher get the same number.
 */
final class ItemNumbers {
    /** An allowance for one value, with its entries in {@code numbers} and {@code values}. */
    private static final int BYTES_PER_VALUE = 120;

    private static final Set<String> NONE = Set.of("", "NULL", "\\N", "N/A");

    private final Object2IntMap<Object> numbers = new Object2IntOpenHashMap<>();
    private final List<Object> values = new ArrayList<>();
    private final PeakCharge memory;
    private @Nullable Object rounded;

    ItemNumbers(Job job) {
        this.memory = job.peakCharge();
    }

    static String describeNode(Transaction tx, long id) {
        Node item = EntityIds.node(tx, id);
        return item == null ? "a deleted node" : Refusals.show(item) + " " + Refusals.show(item.getAllProperties());
    }

    /**
     * Whether a value, such as '' or 'N/A', means that there is no item. If it were taken for an item, all nodes that
     * lack an item would share it and look like a ring.
     */
    static boolean meansNone(Object item) {
        if (item instanceof String text) {
            return NONE.contains(Padding.strip(text).toUpperCase(Locale.ROOT));
        }
        return item instanceof Number number
                ? Double.isNaN(number.doubleValue())
                : Refusals.isList(item) && Refusals.entries(item).isEmpty();
    }

    long numberOf(Object item) {
        if (item instanceof Node node && !Arguments.isVirtual(node)) {
            return EntityIds.of(node);
        }
        int index = numbers.computeIfAbsent(comparable(item), unused -> {
            memory.cover(BYTES_PER_VALUE * (values.size() | 255L));
            values.add(item);
            rounded = Numbers.isRoundedWhole(item) ? item : rounded;
            return values.size() - 1;
        });
        return -1L - index;
    }

    @Nullable
    Object find(Transaction tx, long number) {
        return number >= 0 ? EntityIds.node(tx, number) : values.get((int) (-1 - number));
    }

    @Nullable
    Object rounded() {
        return rounded;
    }

    String describe(Transaction tx, long number) {
        return number >= 0 ? describeNode(tx, number) : "the item " + Refusals.show(find(tx, number));
    }

    /**
     * Converts a value so that Java's {@code equals} agrees with Cypher's {@code =}. In Cypher, 1 = 1.0, a stored list
     * (an array in Java) equals a literal list, and neither null nor NaN equals anything.
     */
    private static Object comparable(@Nullable Object value) {
        if (value instanceof Number number) {
            double real = number.doubleValue();
            if (!Numbers.isFloat(number) || (real == Math.rint(real) && real >= -0x1p63 && real < 0x1p63)) {
                return number.longValue();
            }
            return Double.isNaN(real) ? new Object() : (Object) real;
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> comparable(entry.getValue())));
        }
        if (value == null || value instanceof Character) {
            return value == null ? new Object() : value.toString();
        }
        return Refusals.isList(value)
                ? Refusals.entries(value).stream().map(ItemNumbers::comparable).toList()
                : value;
    }
}
