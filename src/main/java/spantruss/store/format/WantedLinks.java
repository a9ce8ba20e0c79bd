package spantruss.store.format;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The {@code HAS_MEMBER} links that a stored node should have. */
public final class WantedLinks {
    private final long[] members;
    private final IntFunction<@Nullable Number> weights;

    /**
     * Describes the links by the nodes that they lead to.
     *
     * @param members the Neo4j ids of the members
     * @param weights gives the weight for a place in {@code members}, or null for a truss, whose links have none
     */
    public WantedLinks(long[] members, IntFunction<@Nullable Number> weights) {
        this.members = members;
        this.weights = weights;
    }

    public long[] members() {
        return members;
    }

    public @Nullable Number weight(int place) {
        return weights.apply(place);
    }
}
