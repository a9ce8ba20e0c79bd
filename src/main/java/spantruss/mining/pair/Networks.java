package spantruss.mining.pair;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DisjointSets;
import spantruss.job.Job;

/** The networks of some pairs. It keeps at most one pair for each node, so it can take in far more pairs than would fit as rows. */
public final class Networks {
    /** A network, with its number in the order of the rows, from 1, and how many nodes it has. */
    public record Network(long number, long size) {}

    /** A node's entries in the three arrays. */
    private static final int BYTES_PER_NODE = 12;

    /** A network with its entry in the hash map. */
    private static final int BYTES_PER_NETWORK = 64;

    private final DisjointSets joined;
    private final Int2ObjectMap<Network> byLeastNode = new Int2ObjectOpenHashMap<>();
    private final Job job;

    /** For each node, the best of the pairs in which it is the first. */
    private final @Nullable Pair[] bestOfFirst;

    Networks(int nodes, Job job) {
        job.charge((long) BYTES_PER_NODE * nodes);
        this.joined = new DisjointSets(nodes);
        this.bestOfFirst = new Pair[nodes];
        this.job = job;
    }

    /** Takes in all pairs that have the same first node, of which there is at least one. Several threads may call it at once. */
    void add(List<Pair> ofOneFirst) {
        job.charge(Pair.BYTES);
        Pair best = Collections.min(ofOneFirst, Pair.BEST_FIRST);
        synchronized (joined) {
            bestOfFirst[best.first] = best;
            ofOneFirst.forEach(pair -> joined.join(pair.first, pair.second));
        }
    }

    /** Numbers the networks, once all pairs have been added. */
    void finish() {
        int[] sizes = new int[bestOfFirst.length];
        for (int node = 0; node < sizes.length; node++) {
            job.checkpoint(node);
            sizes[joined.find(node)]++;
        }
        List<Pair> best =
                Arrays.stream(bestOfFirst).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
        Pair.sort(best, job);
        for (Pair pair : best) {
            job.checkpoint(pair.first);
            int least = joined.find(pair.first);
            if (!byLeastNode.containsKey(least)) {
                job.charge(BYTES_PER_NETWORK);
                byLeastNode.put(least, new Network(byLeastNode.size() + 1L, sizes[least]));
            }
        }
    }

    public Network of(Pair pair) {
        return requireNonNull(byLeastNode.get(joined.find(pair.first)));
    }
}
