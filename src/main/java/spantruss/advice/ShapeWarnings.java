package spantruss.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.graph.TemporalGraph;
import spantruss.graph.items.BusiestItem;
import spantruss.input.ContactReader;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.mining.WindowPresence;
import spantruss.mining.sweep.TriangleProbe;
import spantruss.peeling.Cohesion;
import spantruss.server.DatabaseNames;
import spantruss.server.EntityIds;

/**
 * Warns when the shape of the graph suggests that the call's settings hide real groups or produce false ones: for
 * example no triangles, one item that makes most pairs, or mostly empty windows.
 */
public record ShapeWarnings(Transaction tx, Scan scan, Job job) {
    static final String NO_TRIANGLE = "there is no triangle";

    private static final int LEAST_SIZE_OF_A_BUSY_ITEM = 10;
    private static final int LEAST_WINDOWS = 8;
    private static final int LEAST_TIES = 4;
    private static final int LEAST_NODES_OF_A_CROWD = 20;

    /**
     * The warnings about a graph that has been mined.
     *
     * @param highestK the highest k in the result. If it is 3 or more, the graph has a triangle, so the search for one
     *     is skipped.
     */
    public List<String> of(TemporalGraph graph, long highestK, Cohesion cohesion) {
        Optional<String> filtered = graph.runCount() == 0
                ? FilterWarnings.ofNoPairs(scan, scan.parts().heaviestPair())
                : Optional.empty();
        if (filtered.isPresent()) {
            return List.of(filtered.get());
        }
        return Stream.of(
                        highestK >= 3 || !cohesion.needsTriangles() ? Optional.<String>empty() : noTriangle(graph),
                        busiestItem(),
                        emptyWindows(graph))
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * Warns if the top group holds more than half of all nodes, and points to {@code spantruss.teams}. A team needs at
     * least two windows, so there is no warning for a group that lasts only one. Nor is there one in a very small
     * graph, where it is no surprise that a group holds most nodes.
     */
    public List<String> ofTopGroup(MemberSet group) {
        int nodes = scan.nodes().size();
        return nodes < LEAST_NODES_OF_A_CROWD
                        || 2L * group.members().length <= nodes
                        || group.episodes().windowCount() < 2
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The top group holds %,d of the %,d nodes: nearly everyone meets everyone. To see who prefers whom among them, call spantruss.teams with the same arguments.",
                        group.members().length,
                        nodes));
    }

    private Optional<String> noTriangle(TemporalGraph graph) {
        if (scan.report().relationshipCount() < LEAST_TIES
                || job.withTemporaryMemory(() -> TriangleProbe.findsAny(graph, job))) {
            return Optional.empty();
        }
        String cores = "For cycles, or many-to-many between two sides, set cohesion: 'core'.";
        return Optional.of(twoKindsOfNode(NO_TRIANGLE)
                        .orElse("No window has a triangle, so there is no tightly knit group. Try a longer window.")
                + " " + cores);
    }

    /** Suggests {@code through} if the ties seem to join nodes of two kinds, and says what follows from that. */
    Optional<String> twoKindsOfNode(String consequence) {
        return itemLabel()
                .map(label -> "Each tie joins a node with the label " + Refusals.show(label)
                        + " to one without, so " + consequence + ". To relate the nodes that share one, set through: "
                        + CypherText.literal(label) + ".");
    }

    /**
     * Guesses which label the caller should give as {@code through}. A label qualifies if every tie in the scan's
     * sample has it on exactly one of its two nodes. If several qualify, the one that ties most often point to is
     * chosen, as Film in {@code (:User)-[:RATED]->(:Film)}.
     */
    private Optional<String> itemLabel() {
        long[] ends = scan.input().hasItems() ? new long[0] : scan.report().sampledEnds();
        Map<String, Integer> ties = new TreeMap<>();
        Map<String, Integer> asTarget = new TreeMap<>();
        for (int i = 0; i < ends.length; i += 2) {
            Set<String> startLabels = labels(ends[i]);
            Set<String> endLabels = labels(ends[i + 1]);
            startLabels.stream()
                    .filter(label -> !endLabels.contains(label))
                    .forEach(label -> ties.merge(label, 1, Integer::sum));
            endLabels.stream().filter(label -> !startLabels.contains(label)).forEach(label -> {
                ties.merge(label, 1, Integer::sum);
                asTarget.merge(label, 1, Integer::sum);
            });
        }
        return ties.keySet().stream()
                .filter(label -> ties.getOrDefault(label, 0) == ends.length / 2)
                .max(Comparator.comparing(label -> asTarget.getOrDefault(label, 0)));
    }

    private Set<String> labels(long id) {
        Node node = EntityIds.node(tx, id);
        return node == null ? Set.of() : DatabaseNames.labelsOf(node);
    }

    Optional<String> busiestItem() {
        BusiestItem busiest = scan.items().busiest();
        if (busiest.size() < LEAST_SIZE_OF_A_BUSY_ITEM
                || 2 * busiest.pairs() <= busiest.allPairs()
                || scan.items().itemCount() < 2) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "One item makes %.0f%% of all pairs: %s, which %,d nodes share at once. Leave such items out with maxGroupSize: %d.",
                100.0 * busiest.pairs() / busiest.allPairs(),
                scan.source().describeItem(ContactReader.wholeItem(busiest.item())),
                busiest.size(),
                BusiestItem.suggestedMaxGroupSize(busiest.size())));
    }

    private Optional<String> emptyWindows(TemporalGraph graph) {
        long windows = scan.period().windowsUpToLastStart();
        long occupied = windows < LEAST_WINDOWS
                ? windows
                : WindowPresence.occupiedWindows(graph, scan.period().horizon());
        if (occupied >= windows / 4) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%,d of %,d windows are empty, and each of those ends every span. Take a longer window, which spantruss.windows helps to find, or bridge the pauses with maxGap;"
                        + " if a stray time stretches the period, set from and to.",
                windows - occupied,
                windows));
    }
}
