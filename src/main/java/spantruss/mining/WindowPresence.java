package spantruss.mining;

import spantruss.graph.TemporalGraph;
import spantruss.graph.WindowAxis;

/**
 * How edges are spread over the windows of a period.
 *
 * @param occupiedWindows the windows that have an edge
 * @param persistence the share of edges present again in the next window; those of the final window have no say
 */
public record WindowPresence(long occupiedWindows, double persistence) {
    public static WindowPresence of(TemporalGraph graph, long finalWindow) {
        WindowAxis axis = graph.axis();

        double followed = 0;
        double ended = 0;
        for (int start = 0; start < axis.size(); start++) {
            long first = axis.window(start);
            for (int run = graph.firstRun(start); run < graph.firstRun(start + 1); run++) {
                long last = axis.window(graph.end(run));
                followed += (double) (last - first);
                ended += last < finalWindow ? 1 : 0;
            }
        }
        return new WindowPresence(
                occupiedWindows(graph, finalWindow), followed == 0 ? 0 : followed / (followed + ended));
    }

    /** How many windows up to the given one have an edge. */
    public static long occupiedWindows(TemporalGraph graph, long lastCounted) {
        long occupied = 0;
        long countedUntil = Long.MIN_VALUE;
        for (int start = 0; start <= graph.axis().floor(lastCounted); start++) {
            int end = -1;
            for (int run = graph.firstRun(start); run < graph.firstRun(start + 1); run++) {
                end = Math.max(end, graph.end(run));
            }
            long last =
                    end < 0 ? countedUntil : Math.min(lastCounted, graph.axis().window(end));
            if (last > countedUntil) {
                occupied += last - Math.max(graph.axis().window(start) - 1, countedUntil);
                countedUntil = last;
            }
        }
        return occupied;
    }
}
