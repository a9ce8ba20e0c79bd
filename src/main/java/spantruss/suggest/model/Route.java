package spantruss.suggest.model;

import java.util.List;
import org.neo4j.graphdb.Node;
import spantruss.suggest.property.Proportion;

/**
 * A pattern of hops that starts at a member, with a sample of the walks that match it.
 *
 * @param type the type of the first hop
 * @param count an estimate of how many walks in the whole database match the hops
 */
record Route(TypeSample type, List<Hop> hops, List<Walk> walks, double count) {
    /** How many of a route's nodes are looked at to judge it. */
    static final int NODES_ASKED = 24;

    /** How many of a node's relationships of one type are looked at to tell where they lead. */
    static final int NEIGHBOURS_ASKED = 4;

    Hop lastHop() {
        return PathModel.last(hops);
    }

    List<Node> lastNodes() {
        return walks.stream().map(Walk::lastNode).toList();
    }

    /**
     * The fraction of the walks whose last node is shared, in that several relationships of the last hop lead to
     * it. It is near 1 for Character to Scene, and 0 for Customer to Order.
     */
    double sharedPart() {
        return Proportion.spread(lastNodes(), NODES_ASKED).stream()
                .mapToInt(node -> lastHop().reversed().degreeOf(node) > 1 ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Whether the last hop mostly leads to just one node, as from a scene to its episode. */
    boolean isToOne() {
        List<Walk> asked = Proportion.spread(walks, NODES_ASKED);
        return Proportion.isMost(
                asked.stream()
                        .filter(walk -> lastHop()
                                        .from(walk.back(1).lastNode(), NEIGHBOURS_ASKED)
                                        .size()
                                == 1)
                        .count(),
                asked.size());
    }
}
