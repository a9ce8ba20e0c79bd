package spantruss.graph.collect;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import spantruss.arrays.DenseIds;
import spantruss.graph.ContactWalk;
import spantruss.graph.EdgeRules;
import spantruss.graph.WindowAxis;
import spantruss.graph.items.ItemWeights;
import spantruss.job.Job;

/**
 * The contacts of a scan, as they were collected. They can be read any number of times, until a {@link GraphBuilder} or
 * {@link SharedItems} takes them over. After that, reading them fails.
 */
public final class Contacts {
    /** A pair is two nodes, or an item and a node. */
    final ContactBuffer buffer;

    final WindowRanks ranks;
    final EdgeRules rules;
    final Job job;
    private final DenseIds nodes;
    private final DenseIds items;
    private final DenseIds windows;
    private final ItemWeights itemWeights;

    Contacts(
            ContactBuffer buffer,
            WindowRanks ranks,
            DenseIds nodes,
            DenseIds items,
            DenseIds windows,
            ItemWeights itemWeights,
            EdgeRules rules,
            Job job) {
        this.buffer = buffer;
        this.ranks = ranks;
        this.nodes = nodes;
        this.items = items;
        this.windows = windows;
        this.itemWeights = itemWeights;
        this.rules = rules;
        this.job = job;
    }

    public DenseIds nodes() {
        return nodes;
    }

    public DenseIds items() {
        return items;
    }

    public ItemWeights itemWeights() {
        return itemWeights;
    }

    public WindowAxis axis() {
        return ranks.axis();
    }

    /** The windows in which a contact begins or ends, in no order. */
    public LongStream windows() {
        return IntStream.range(0, windows.size()).mapToLong(windows::key);
    }

    /** The contacts, which must join two nodes. */
    public ContactWalk walk() {
        return buffer.walk(ranks);
    }

    int idBound() {
        return Math.max(nodes.size(), items.size());
    }
}
