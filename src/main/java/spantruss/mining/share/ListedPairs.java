package spantruss.mining.share;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.graph.IdOrder;
import spantruss.graph.collect.RunList;
import spantruss.job.Job;

/** Shares that are held pair by pair: those of direct ties, of meetings, and of items with {@code minWeight}. */
final class ListedPairs extends ShareList {
    final WindowShares[] byWindow;
    final int entryCount;

    ListedPairs(IdOrder nodes, long[] windows, WindowShares[] byWindow, List<Crowd> crowds, Job job) {
        super(nodes, windows, crowds, job);
        long count =
                Arrays.stream(byWindow).mapToLong(some -> some.pairs.length).sum();
        Limits.check(count, Limits.MAX_CONTACTS, "pairs in all windows together");
        this.byWindow = byWindow;
        this.entryCount = (int) count;
    }

    @Override
    RunList[] preferredRuns(long maxGap) {
        RunList[] runs = new RunList[PairHistories.rangeCount(this)];
        job.forEachWithScratch("finding preferred pairs", runs.length, scratch -> {
            PairHistories histories =
                    new PairHistories(this, (window, entry) -> window.preferred.get(entry), scratch, job);
            scratch.another().cover(8L * windows.length);
            IntArrayList preferred = new IntArrayList();
            return range -> {
                histories.gather(range);
                histories.sort();
                runs[range] = new RunList(job);
                for (int from = 0, to = 0; from < histories.size(); from = to) {
                    to = histories.endOfPair(from);
                    preferred.clear();
                    for (int i = from; i < to; i++) {
                        preferred.add(histories.window(i));
                    }
                    addRuns(
                            Pairs.edge(histories.higherNode(from), histories.lowerNode(from)),
                            preferred,
                            maxGap,
                            runs[range]);
                }
            };
        });
        return runs;
    }

    @Override
    public ShareTable among(BitSet some) {
        return new PairTable(this, some, job);
    }

    @Override
    public Partners partnersOf(BitSet some) {
        job.charge(4L * windows.length);
        int[] firstEntry = new int[windows.length + 1];
        Arrays.setAll(firstEntry, window -> window == 0 ? 0 : byWindow[window - 1].pairs.length);
        Sorted.addUp(firstEntry);
        job.begin("listing partners", 2L * windows.length);
        KeyIndex entries = new KeyIndex(nodes.size(), sink -> listEntries(some, firstEntry, sink), job);
        return new Partners(windows, firstEntry, entries, 2L * entryCount, job) {
            @Override
            long sizeOf(int from, int to) {
                return (long) to - from;
            }

            @Override
            public void read(List<PartnerList> lists, Visitor visitor) {
                for (PartnerList list : lists) {
                    WindowShares window = byWindow[list.window()];
                    for (int position = list.from(); position < list.to(); position++) {
                        job.checkpoint(position);
                        int entry = entries.value(position) - firstEntry[list.window()];
                        visitor.visit(Pairs.other(window.pairs[entry], list.node()), window.shares[entry]);
                    }
                }
            }
        };
    }

    private void listEntries(BitSet some, int[] firstEntry, KeyIndex.Sink sink) {
        for (int window = 0; window < windows.length; window++) {
            long[] pairs = byWindow[window].pairs;
            for (int i = 0; i < pairs.length; i++) {
                if (some.get(Pairs.high(pairs[i]))) {
                    sink.add(Pairs.high(pairs[i]), firstEntry[window] + i);
                }
                if (some.get(Pairs.low(pairs[i]))) {
                    sink.add(Pairs.low(pairs[i]), firstEntry[window] + i);
                }
            }
            job.advance(1);
        }
    }

    @Override
    boolean isEmpty(int window) {
        return byWindow[window].pairs.length == 0;
    }

    @Override
    public int activeNodeCount() {
        BitSet active = new BitSet(nodes.size());
        for (WindowShares some : byWindow) {
            job.checkpoint();
            for (int node : some.volumes.nodes) {
                active.set(node);
            }
        }
        return active.cardinality();
    }
}
