package spantruss.mining.group;

import java.util.List;
import spantruss.graph.TemporalGraph;
import spantruss.mining.MiningTask;
import spantruss.mining.SpanTruss;

/** The communities that groups are made of, each known by the number of its row. */
final class Communities {
    private final List<SpanTruss> rows;
    private final TemporalGraph graph;
    private final long horizon;
    private final int floor;

    Communities(List<SpanTruss> rows, MiningTask task, long horizon) {
        this.rows = rows;
        this.graph = task.graph();
        this.horizon = horizon;
        this.floor = task.cohesion().leastK();
    }

    int size() {
        return rows.size();
    }

    SpanTruss get(int row) {
        return rows.get(row);
    }

    long horizon() {
        return horizon;
    }

    /** What each of its windows adds to the weight of a node: k - 2, or for cores k - 1. */
    int height(int row) {
        return rows.get(row).k() - floor;
    }

    /** How many of its windows lie up to the horizon. */
    long counted(int row) {
        return Math.max(
                0, Math.min(horizon, rows.get(row).lastWindow()) - rows.get(row).firstWindow() + 1);
    }

    /** The graph's number for one of its nodes. */
    int node(int row, int index) {
        return graph.findNode(rows.get(row).nodeId(index));
    }
}
