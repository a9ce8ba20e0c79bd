package spantruss.graph;

import java.util.function.IntConsumer;
import spantruss.job.Job;

/** Contacts with the ids of their sources, sorted for look-up by pair. A contact is known by its number here. */
public final class SourceTable {
    private final Block[] blocks = new Block[ContactBuffer.PARTITIONS];
    private final int[] firstContact = new int[ContactBuffer.PARTITIONS + 1];
    private final boolean hasIntervals;

    SourceTable(ContactBuffer contacts) {
        hasIntervals = contacts.hasIntervals();
        for (int p = 0; p < blocks.length; p++) {
            firstContact[p + 1] = firstContact[p] + contacts.partition(p).size();
        }
    }

    /** Copies a sorted partition. Threads may fill different partitions at once. */
    void fill(int partition, ContactSorter sorted, Job job) {
        job.charge((hasIntervals ? 24L : 20L) * sorted.size());
        Block block = new Block(sorted.size(), hasIntervals);
        for (int i = 0; i < sorted.size(); i++) {
            block.pairs[i] = sorted.pair(i);
            block.firsts[i] = sorted.first(i);
            block.lasts[i] = sorted.last(i);
            block.sources[i] = sorted.source(i);
        }
        blocks[partition] = block;
    }

    public int size() {
        return firstContact[blocks.length];
    }

    public Contact contact(int number) {
        int partition = 0;
        for (int step = blocks.length / 2; step > 0; step /= 2) {
            partition += firstContact[partition + step] <= number ? step : 0;
        }
        Block block = blocks[partition];
        int i = number - firstContact[partition];
        return new Contact(block.pairs[i], block.firsts[i], block.lasts[i], block.sources[i]);
    }

    /** Visits the contacts of one pair that touch the ranks. */
    void forPair(long pair, int first, int last, IntConsumer visitor) {
        visit(pair, pair, first, last, visitor);
    }

    /** Visits the contacts of every pair that the node leads, and that touch the ranks. */
    void forLeader(int node, int first, int last, IntConsumer visitor) {
        visit(Pairs.of(node, 0), Pairs.of(node, Integer.MAX_VALUE), first, last, visitor);
    }

    private void visit(long leastPair, long greatestPair, int first, int last, IntConsumer visitor) {
        int partition = ContactBuffer.partitionOf(Pairs.high(leastPair));
        Block block = blocks[partition];
        int i = block.seek(leastPair, hasIntervals ? 0 : first);
        for (; i < block.pairs.length && block.pairs[i] <= greatestPair; i++) {
            if (block.firsts[i] > last && block.pairs[i] == greatestPair) {
                return;
            }
            if (block.firsts[i] <= last && block.lasts[i] >= first) {
                visitor.accept(firstContact[partition] + i);
            }
        }
    }

    /** A pair, the ranks of its first and last window, and the id of its source. */
    public record Contact(long pair, int first, int last, long source) {}

    private static final class Block {
        final long[] pairs;
        final int[] firsts;
        final int[] lasts;
        final long[] sources;

        Block(int size, boolean hasIntervals) {
            pairs = new long[size];
            firsts = new int[size];
            lasts = hasIntervals ? new int[size] : firsts;
            sources = new long[size];
        }

        int seek(long pair, int first) {
            int low = 0;
            int high = pairs.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (pairs[middle] < pair || (pairs[middle] == pair && firsts[middle] < first)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}
