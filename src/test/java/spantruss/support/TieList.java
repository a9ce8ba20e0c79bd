package spantruss.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Ties between numbered nodes, or from such nodes to numbered items, which a call gets as maps. */
public final class TieList {
    private final boolean hasItems;
    private final List<List<Object>> ties = new ArrayList<>();

    private TieList(boolean hasItems) {
        this.hasItems = hasItems;
    }

    public static TieList direct() {
        return new TieList(false);
    }

    public static TieList toItems() {
        return new TieList(true);
    }

    /** Creates the nodes {@code (:N {id})} that ties can name, with ids from 0. */
    public static void createNodes(Database db, int count) {
        db.run("UNWIND range(0, $count - 1) AS id CREATE (:N {id: id})", Map.of("count", count));
    }

    public TieList add(long node, long other, long time) {
        return add(node, other, time, time);
    }

    /** An {@code end} of null leaves the tie open. */
    public TieList add(long node, long other, long time, Long end) {
        ties.add(Arrays.asList(node, other, time, end));
        return this;
    }

    /** Makes all these nodes meet: at the item, or with a tie for each pair. */
    public TieList meeting(long item, long time, long... nodes) {
        for (long node : nodes) {
            if (hasItems) {
                add(node, item, time);
            } else {
                Arrays.stream(nodes).filter(other -> other > node).forEach(other -> add(node, other, time));
            }
        }
        return this;
    }

    public TieList shuffled(Random random) {
        Collections.shuffle(ties, random);
        return this;
    }

    /** Runs a query in which {@code ties} are these, with the keys time and end, and {@code all} are the nodes by id. */
    public List<Map<String, Object>> run(Database db, String query) {
        return db.run(
                "WITH COLLECT { MATCH (n:N) RETURN n ORDER BY n.id } AS all"
                        + " WITH all, [tie IN $ties | {source: all[tie[0]], "
                        + (hasItems ? "item: tie[1]" : "target: all[tie[1]]")
                        + ", time: tie[2], end: tie[3]}] AS ties " + query,
                Map.of("ties", ties));
    }

    /** The first column of each row of {@link #run}. */
    public List<Object> values(Database db, String query) {
        return run(db, query).stream()
                .<Object>map(row -> row.values().iterator().next())
                .toList();
    }
}
