package spantruss.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import spantruss.graph.DenseIds;
import spantruss.graph.GraphBuilder;
import spantruss.graph.IntList;
import spantruss.graph.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;
import spantruss.peeling.EdgeList;
import spantruss.peeling.Extractor;
import spantruss.peeling.Pieces;
import spantruss.peeling.Subgraph;

/**
 * Finds the communities that hold all of some nodes, at each order and span that no other one holding them beats.
 *
 * <p>It works outward from the first node. The triangles on an edge are all known once the contacts of both its nodes
 * are, so it builds the graph around more and more nodes until their triangles lead to no new one.
 */
public final class CommunitySearch {
    /** Each round reads all contacts once; past these limits it is cheaper to build the whole graph. */
    private static final int MOST_ROUNDS = 12;

    private static final int LARGEST_SHARE_OF_CONTACTS = 4;

    private final int[] nodes;
    private final int anchor;
    private final Job job;

    private CommunitySearch(int[] nodes, Job job) {
        this.nodes = nodes;
        this.anchor = nodes[0];
        this.job = job;
    }

    /** The communities, in {@link SpanTruss#ORDER}. The request's least k must be 3 or more. */
    public static List<SpanTruss> find(GraphBuilder builder, long[] nodeIds, Request request, Job job) {
        int[] nodes =
                Arrays.stream(nodeIds).mapToInt(builder::findNode).distinct().toArray();
        if (Arrays.stream(nodes).anyMatch(node -> node == DenseIds.ABSENT)) {
            return List.of();
        }
        CommunitySearch search = new CommunitySearch(nodes, job);
        return SpanTruss.sorted(search.mine(new Mine(search.neighbourhood(builder), request, job)), job);
    }

    private TemporalGraph neighbourhood(GraphBuilder builder) {
        BitSet reached = new BitSet();
        reached.set(anchor);
        long runsBuilt = 0;
        for (int round = 0;
                round < MOST_ROUNDS && runsBuilt <= builder.contactCount() / LARGEST_SHARE_OF_CONTACTS;
                round++) {
            int known = reached.cardinality();
            TemporalGraph graph = builder.buildAround(reached);
            runsBuilt += graph.runCount();
            IntConsumer reach = run -> {
                reached.set(Pairs.high(graph.pair(run)));
                reached.set(Pairs.low(graph.pair(run)));
            };
            forEachStart(graph, new Staircase(3), (start, own, around, extractor) -> {
                own.stream().forEach(reach);
                around.stream().forEach(reach);
            });
            if (reached.cardinality() == known) {
                return graph;
            }
        }
        return builder.build();
    }

    private List<SpanTruss> mine(Mine mine) {
        TemporalGraph graph = mine.graph();
        Climber climber = new Climber((truss, k) -> holdingAll(truss, k, graph));
        Staircase bound = new Staircase(mine.request().minK());
        List<SpanTruss> found = new ArrayList<>();
        forEachStart(
                graph,
                bound,
                (start, own, around, extractor) -> climber.climb(
                        extractor.extractStrong(around, bound::orderAt),
                        mine.shortestEnd(start),
                        bound,
                        (k, end, truss) -> Pieces.of(truss.edges(), k)
                                .forEach(piece -> found.add(mine.result(k, start, end, piece)))));
        return found;
    }

    private Subgraph holdingAll(Subgraph truss, int k, TemporalGraph graph) {
        EdgeList edges = truss.edges();
        List<EdgeList> pieces = holdsAll(edges, graph) ? Pieces.of(edges, k) : List.of();
        if (pieces.size() == 1) {
            return truss;
        }
        int[] runs = pieces.stream()
                .filter(piece -> holdsAll(piece, graph))
                .flatMapToInt(piece -> IntStream.range(0, piece.edgeCount()).map(piece::run))
                .sorted()
                .toArray();
        return edges.where(edge -> Arrays.binarySearch(runs, edges.run(edge)) >= 0);
    }

    private boolean holdsAll(EdgeList edges, TemporalGraph graph) {
        return Arrays.stream(nodes)
                .allMatch(node -> IntStream.range(0, edges.edgeCount())
                        .anyMatch(edge -> Pairs.has(graph.pair(edges.run(edge)), node)));
    }

    /** Visits the starts at which the anchor has two edges or more, as it must to be in a triangle. */
    private void forEachStart(TemporalGraph graph, Staircase bound, Visitor visitor) {
        job.begin("searching", graph.axis().size());
        IntList own = new IntList();
        try (StartCursor cursor = new StartCursor(graph, job)) {
            Frontier indexed = null;
            int anchorInIndex = -1;
            for (int start = 0; start < graph.axis().size(); start++) {
                job.advance(1);
                int now = start;
                own = own.size() == 0 ? own : IntList.of(own.stream().filter(run -> graph.end(run) >= now));
                for (int run = graph.firstRun(start); run < graph.firstRun(start + 1); run++) {
                    if (Pairs.has(graph.pair(run), anchor)) {
                        own.add(run);
                    }
                }
                if (own.size() >= 2 && graph.newCount(start) > 0) {
                    Frontier frontier = cursor.frontier(start);
                    anchorInIndex = frontier.equals(indexed) ? anchorInIndex : frontier.indexOf(anchor);
                    indexed = frontier;
                    visitor.visit(start, own, frontier.aroundNode(start, anchorInIndex, bound), cursor.extractor());
                }
            }
        }
    }

    private interface Visitor {
        void visit(int start, IntList anchorRuns, IntList runsAround, Extractor extractor);
    }
}
