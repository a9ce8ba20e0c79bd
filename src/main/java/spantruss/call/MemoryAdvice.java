package spantruss.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import spantruss.config.Key;
import spantruss.server.Column;
import spantruss.server.YieldedColumns;

/**
 * Words the advice in an out-of-memory error. It suggests only keys that this procedure takes, and suggests leaving out
 * a column only if the query yields it.
 */
final class MemoryAdvice {
    private MemoryAdvice() {}

    static boolean hasEstimate(String procedure) {
        return procedure.startsWith("spantruss.maximal") && !procedure.endsWith(".estimate");
    }

    static String of(String procedure, Set<Key> keys, YieldedColumns yielded) {
        List<String> ways = new ArrayList<>();
        if (keys.contains(Key.FROM)) {
            ways.add("read less with from, to, nodeLabels or fewer types");
            ways.add("lower concurrency");
        }
        if (keys.contains(Key.MAX_ROWS)) {
            ways.add("lower maxRows");
        }
        if (keys.contains(Key.ID)) {
            ways.add("ask for less with id or nodes");
        }
        if (keys.contains(Key.REL_TYPE)) {
            ways.add("name fewer types as relType");
        }
        Stream.of(Column.RELATIONSHIPS, Column.ITEMS, Column.ASSOCIATES, Column.P_VALUE)
                .filter(column -> yielded.has(column) && (column != Column.P_VALUE || keys.contains(Key.MAX_P_VALUE)))
                .forEach(column -> ways.add("leave " + column + " out of YIELD"));
        String advice = String.join(", ", ways) + (ways.isEmpty() ? "" : ", or ") + "give the server more memory.";
        return Character.toUpperCase(advice.charAt(0))
                + advice.substring(1)
                + (hasEstimate(procedure) ? " spantruss.maximal.estimate sizes a call beforehand." : "");
    }
}
