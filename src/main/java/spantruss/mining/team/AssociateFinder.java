package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;

/**
 * Finds the nodes outside a team that are as close to its members as they are to each other. Most are hubs, which
 * trimming dropped because they deal with everyone.
 */
public final class AssociateFinder {
    private static final int MOST_SHOWN = 5;
    private static final int BYTES_PER_PARTNER = 48;

    private final ShareTable table;
    private final PeakCharge scratch;
    private final Job job;

    // The table lists each pair under only one of its nodes, the owner. These arrays let the other node find the pair
    // too: for each they hold the owner and the index of the pair's first entry.
    private final int[] firstPair;
    private final long[] pairs;

    public AssociateFinder(ShareTable table, Job job) {
        this.table = table;
        this.scratch = job.peakCharge();
        this.job = job;
        job.charge(4L * table.nodeCount());
        this.firstPair = new int[table.nodeCount() + 1];
        forEachPair((owner, entry) -> firstPair[table.partner(entry)]++);
        Sorted.addUp(firstPair);
        job.charge(8L * firstPair[table.nodeCount()]);
        this.pairs = new long[firstPair[table.nodeCount()]];
        forEachPair((owner, entry) -> pairs[--firstPair[table.partner(entry)]] = Pairs.of(owner, entry));
    }

    private void forEachPair(PairVisitor visitor) {
        for (int owner = 0; owner < table.nodeCount(); owner++) {
            for (int entry = table.firstEntry(owner); entry < table.firstEntry(owner + 1); entry++) {
                job.checkpoint(entry);
                if (entry == table.firstEntry(owner) || table.partner(entry) != table.partner(entry - 1)) {
                    visitor.visit(owner, entry);
                }
            }
        }
    }

    /** Up to five nodes, closest first, by their numbers in the graph. */
    public int[] of(Team team) {
        int[] members = team.places();
        Int2DoubleOpenHashMap sums = new Int2DoubleOpenHashMap();
        for (int member : members) {
            for (int entry = table.firstEntry(member); entry < table.firstEntry(member + 1); entry++) {
                add(sums, table.partner(entry), entry, team);
            }
            for (int pair = firstPair[member]; pair < firstPair[member + 1]; pair++) {
                int owner = Pairs.high(pairs[pair]);
                for (int entry = Pairs.low(pairs[pair]);
                        entry < table.firstEntry(owner + 1) && table.partner(entry) == member;
                        entry++) {
                    add(sums, owner, entry, team);
                }
            }
        }
        double[] ofMembers = Arrays.stream(members)
                .mapToDouble(member -> sums.remove(member) / (members.length - 1))
                .sorted()
                .toArray();
        double median = (ofMembers[(members.length - 1) / 2] + ofMembers[members.length / 2]) / 2;
        IntToDoubleFunction closeness = node -> sums.get(node) / members.length;
        int[] close = sums.keySet()
                .intStream()
                .filter(node -> !Figures.isAbove(median, closeness.applyAsDouble(node)))
                .sorted()
                .toArray();
        IntArrays.mergeSort(
                close,
                (one, other) -> Figures.descending(closeness.applyAsDouble(one), closeness.applyAsDouble(other)));
        return Arrays.stream(close)
                .limit(MOST_SHOWN)
                .map(table.nodes()::numberAt)
                .toArray();
    }

    private void add(Int2DoubleOpenHashMap sums, int node, int entry, Team team) {
        job.checkpoint(entry);
        long window = table.window(table.windowOf(table.ownersPresence(entry)));
        if (team.episodes().overlap(window, window) > 0) {
            scratch.cover(BYTES_PER_PARTNER * (sums.size() | 255L));
            sums.addTo(node, table.share(entry));
        }
    }

    private interface PairVisitor {
        void visit(int owner, int firstEntry);
    }
}
