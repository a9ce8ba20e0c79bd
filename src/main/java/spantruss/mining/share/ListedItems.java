package spantruss.mining.share;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import spantruss.arrays.KeyIndex;
import spantruss.graph.ContactsByWindow;
import spantruss.graph.IdOrder;
import spantruss.graph.collect.RunList;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Shares that are held item by item, without any pair. An item is listed once for each window in which two or more nodes
 * share it, and the items are numbered in the order of those windows.
 */
final class ListedItems extends ShareList implements ShareTable {
    /** The items of one window: where the sharers of each end in {@code nodes}, in which they ascend. */
    @SuppressWarnings("ArrayRecordComponent")
    record OfWindow(int[] ends, int[] nodes, WindowVolumes volumes) {
        long bytes() {
            return bytes(ends.length, nodes.length) + volumes.bytes();
        }

        static long bytes(int items, int sharers) {
            return ContactsByWindow.BYTES_PER_WINDOW + 4L * items + 4L * sharers;
        }
    }

    final int crowdSize;

    /** For each item, the index in {@link #sharers} of its first. They end where those of the next item begin. */
    final int[] firstSharer;

    final int[] sharers;

    /** The items of each node, ascending. */
    final KeyIndex itemsOfNodes;

    /** For each position in {@link #itemsOfNodes}, the node's presence in the window of that item. */
    final int[] presences;

    private final int[] firstItem;
    private final VolumeTable volumes;

    /** Takes over the windows, and frees them. */
    ListedItems(IdOrder nodes, long[] windows, OfWindow[] byWindow, List<Crowd> crowds, int crowdSize, Job job) {
        super(nodes, windows, crowds, job);
        this.crowdSize = crowdSize;
        int itemCount =
                Arrays.stream(byWindow).mapToInt(some -> some.ends.length).sum();
        int sharerCount =
                Arrays.stream(byWindow).mapToInt(some -> some.nodes.length).sum();
        job.charge(4L * windows.length + 4L * itemCount + 8L * sharerCount);
        this.firstItem = new int[windows.length + 1];
        this.firstSharer = new int[itemCount + 1];
        this.sharers = new int[sharerCount];
        this.presences = new int[sharerCount];
        for (int window = 0; window < windows.length; window++) {
            job.checkpoint(16L * window);
            int item = firstItem[window];
            int offset = firstSharer[item];
            System.arraycopy(byWindow[window].nodes, 0, sharers, offset, byWindow[window].nodes.length);
            for (int end : byWindow[window].ends) {
                firstSharer[++item] = offset + end;
            }
            firstItem[window + 1] = item;
        }
        this.volumes = new VolumeTable(
                Arrays.stream(byWindow).map(OfWindow::volumes).toList(), nodes.size(), node -> true, job);
        long freed = Arrays.stream(byWindow).mapToLong(OfWindow::bytes).sum();
        Arrays.fill(byWindow, null);
        job.release(freed);
        this.itemsOfNodes = new KeyIndex(nodes.size(), this::listSharers, job);
        job.forEachWithScratch("arranging shares", nodes.size(), unused -> this::findPresences);
    }

    private void listSharers(KeyIndex.Sink sink) {
        for (int item = 0; item < itemCount(); item++) {
            for (int sharer = firstSharer[item]; sharer < firstSharer[item + 1]; sharer++) {
                sink.add(sharers[sharer], item);
            }
        }
    }

    /** A node has a presence in just those windows in which it has an item, so the two lists advance together. */
    private void findPresences(int node) {
        int presence = volumes.firstPresence(node);
        for (int position = itemsOfNodes.first(node); position < itemsOfNodes.end(node); position++) {
            while (firstItem[volumes.windowOf(presence) + 1] <= itemsOfNodes.value(position)) {
                presence++;
            }
            presences[position] = presence;
        }
    }

    int itemCount() {
        return firstSharer.length - 1;
    }

    int sizeOf(int item) {
        return firstSharer[item + 1] - firstSharer[item];
    }

    @Override
    RunList[] preferredRuns(long maxGap) {
        return PreferredSharers.find(this, maxGap);
    }

    @Override
    public ShareTable among(BitSet some) {
        return this;
    }

    @Override
    public VolumeTable volumes() {
        return volumes;
    }

    @Override
    public long window(int index) {
        return windows[index];
    }

    @Override
    public int windowCount() {
        return windows.length;
    }

    @Override
    public int historyOf(int node) {
        return itemsOfNodes.size(node);
    }

    @Override
    public Adder newAdder(double scale, PeakCharge scratch) {
        return new ItemAdder(this, scale, scratch);
    }

    @Override
    public Partners partnersOf(BitSet some) {
        job.begin("listing partners", 1);
        job.charge(8L * sharers.length + 12L * itemCount());
        long[] partnersBefore = new long[sharers.length + 1];
        for (int position = 0; position < sharers.length; position++) {
            job.checkpoint(position);
            partnersBefore[position + 1] = partnersBefore[position] + sizeOf(itemsOfNodes.value(position)) - 1;
        }
        int[] owners = new int[itemCount()];
        return new Partners(windows, firstItem, itemsOfNodes, 2L * sharers.length, job) {
            @Override
            long sizeOf(int from, int to) {
                return partnersBefore[to] - partnersBefore[from];
            }

            @Override
            public void read(List<PartnerList> lists, Visitor visitor) {
                readItems(lists, owners, visitor);
            }
        };
    }

    /**
     * Reads each item once, however many of the lists have it. Every sharer gets a share from each owner of such a list,
     * and the owners give back the one that they got from themselves.
     */
    private void readItems(List<PartnerList> lists, int[] owners, Partners.Visitor visitor) {
        IntArrayList items = new IntArrayList();
        for (PartnerList list : lists) {
            for (int position = list.from(); position < list.to(); position++) {
                job.checkpoint(position);
                int item = itemsOfNodes.value(position);
                if (owners[item]++ == 0) {
                    items.add(item);
                }
                visitor.visit(list.node(), -1.0 / (sizeOf(item) - 1));
            }
        }
        items.forEach((int item) -> {
            double share = owners[item] / (sizeOf(item) - 1.0);
            owners[item] = 0;
            for (int sharer = firstSharer[item]; sharer < firstSharer[item + 1]; sharer++) {
                job.checkpoint(sharer);
                visitor.visit(sharers[sharer], share);
            }
        });
    }

    @Override
    boolean isEmpty(int window) {
        return firstItem[window] == firstItem[window + 1];
    }

    @Override
    public int activeNodeCount() {
        return (int) IntStream.range(0, nodes.size())
                .filter(node -> historyOf(node) > 0)
                .count();
    }
}
