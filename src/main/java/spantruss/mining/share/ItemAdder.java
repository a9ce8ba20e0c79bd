package spantruss.mining.share;

import spantruss.arrays.KeyIndex;
import spantruss.job.PeakCharge;

/**
 * Adds up shares from the items alone. At an item with s sharers, of which c are in a set, each of those has a share of
 * (c - 1) / (s - 1) with the set. So it is enough to count the members at each item.
 */
final class ItemAdder implements ShareTable.Adder {
    /** A node's items are searched instead of read if they are this many times those that are looked for. */
    private static final int FAR_MORE = 8;

    private final ListedItems items;
    private final KeyIndex itemsOfNodes;
    private final double scale;

    // For each item, how many nodes of the first set and of the second are at it. Both are zero between uses.
    private final int[] ofFirst;
    private final int[] ofSecond;

    /** The items at which the first set has a node. */
    private final int[] counted;

    private int countedSize;

    ItemAdder(ListedItems items, double scale, PeakCharge scratch) {
        scratch.another().cover(12L * items.itemCount());
        this.items = items;
        this.itemsOfNodes = items.itemsOfNodes;
        this.scale = scale;
        this.ofFirst = new int[items.itemCount()];
        this.ofSecond = new int[ofFirst.length];
        this.counted = new int[ofFirst.length];
    }

    @Override
    public void addAmong(Members members, long[] sums) {
        count(members);
        for (int i = 0; i < members.size(); i++) {
            addForEachItem(members, i, ofFirst, 1, 1, sums);
        }
        clear();
    }

    @Override
    public void addBetween(Members few, Members others, int sign, long[] sums) {
        count(few);
        for (int i = 0; i < others.size(); i++) {
            int from = itemsOfNodes.first(others.nodes()[i]);
            int to = itemsOfNodes.end(others.nodes()[i]);
            boolean searches = to - from > (long) FAR_MORE * countedSize;
            for (int step = 0; step < (searches ? countedSize : to - from); step++) {
                items.job.checkpoint(from + step);
                int position = searches ? itemsOfNodes.seek(from, to, counted[step]) : from + step;
                if (position < to && (!searches || itemsOfNodes.value(position) == counted[step])) {
                    meet(position, others.offsets()[i], sign, sums);
                }
            }
        }
        for (int i = 0; i < few.size(); i++) {
            addForEachItem(few, i, ofSecond, 0, sign, sums);
        }
        clear();
    }

    private void meet(int position, int offset, int sign, long[] sums) {
        int item = itemsOfNodes.value(position);
        if (ofFirst[item] > 0) {
            sums[items.presences[position] + offset] += share(item) * sign * ofFirst[item];
            ofSecond[item]++;
        }
    }

    private void count(Members members) {
        for (int node : members.nodes()) {
            for (int position = itemsOfNodes.first(node); position < itemsOfNodes.end(node); position++) {
                items.job.checkpoint(position);
                int item = itemsOfNodes.value(position);
                if (ofFirst[item]++ == 0) {
                    counted[countedSize++] = item;
                }
            }
        }
    }

    /** Gives a member a share for each partner at each of its items. {@code itself} is 1 if the counts include the member. */
    private void addForEachItem(Members members, int member, int[] counts, int itself, int sign, long[] sums) {
        int node = members.nodes()[member];
        for (int position = itemsOfNodes.first(node); position < itemsOfNodes.end(node); position++) {
            int item = itemsOfNodes.value(position);
            if (counts[item] > itself) {
                sums[items.presences[position] + members.offsets()[member]] +=
                        share(item) * sign * (counts[item] - itself);
            }
        }
    }

    private long share(int item) {
        return (long) (scale / (items.sizeOf(item) - 1));
    }

    private void clear() {
        while (countedSize > 0) {
            int item = counted[--countedSize];
            ofFirst[item] = 0;
            ofSecond[item] = 0;
        }
    }
}
