package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;

/**
 * Finds the nodes outside a team that are as close to its members as they are to each other. Most are hubs, which
 * trimming dropped because they deal with everyone.
 *
 * <p>It reads the partners that each member has in each of the team's windows. A member may itself be a hub in
 * thousands of teams, so lists that are far longer than the others of the team are not read whole. A node that is only
 * in such lists needs a high share in one of them to be close enough, and only the partners with such a share are read.
 */
public final class AssociateFinder {
    private static final int MOST_SHOWN = 5;
    private static final int BYTES_PER_PARTNER = 48;
    private static final int BYTES_PER_LIST = 96;

    /** A list is long if it has over this many times the partners of the team's median list. */
    private static final int LONG = 32;

    /** Keeps rounding from hiding a node that is exactly close enough. */
    private static final double MARGIN = 1e-6;

    private final ShareList shares;
    private final PeakCharge scratch;
    private final PeakCharge listMemory;
    private final Job job;

    /** Entries are numbered through all windows. This holds the number of each window's first. */
    private final int[] firstEntry;

    private final KeyIndex entriesOfMembers;

    /** The long lists that have been indexed, by their first position in {@link #entriesOfMembers}. */
    private final Int2ObjectMap<PartnerList> longLists = new Int2ObjectOpenHashMap<>();

    /** Prepares to find the associates of these teams. */
    public AssociateFinder(Shares all, List<Team> teams, Job job) {
        this.shares = all.real();
        this.scratch = job.peakCharge();
        this.listMemory = job.peakCharge();
        this.job = job;
        job.charge(4L * shares.windows.length);
        this.firstEntry = new int[shares.windows.length + 1];
        Arrays.setAll(firstEntry, window -> window == 0 ? 0 : shares.byWindow[window - 1].pairs.length);
        Sorted.addUp(firstEntry);
        BitSet members = new BitSet();
        teams.forEach(team -> Arrays.stream(team.places()).forEach(members::set));
        job.begin("listing partners", 2L * shares.windows.length);
        this.entriesOfMembers = new KeyIndex(shares.nodes.size(), sink -> listEntries(members, sink), job);
    }

    private void listEntries(BitSet members, KeyIndex.Sink sink) {
        for (int window = 0; window < shares.windows.length; window++) {
            long[] pairs = shares.byWindow[window].pairs;
            for (int i = 0; i < pairs.length; i++) {
                if (members.get(Pairs.high(pairs[i]))) {
                    sink.add(Pairs.high(pairs[i]), firstEntry[window] + i);
                }
                if (members.get(Pairs.low(pairs[i]))) {
                    sink.add(Pairs.low(pairs[i]), firstEntry[window] + i);
                }
            }
            job.advance(1);
        }
    }

    /** Up to five nodes, closest first, by their numbers in the graph. */
    public int[] of(Team team) {
        int[] members = team.places();
        Int2DoubleOpenHashMap inside = new Int2DoubleOpenHashMap(members, new double[members.length]);
        Int2DoubleOpenHashMap outside = new Int2DoubleOpenHashMap();
        List<PartnerList> unread = readShortLists(
                team, (partner, share) -> add(inside.containsKey(partner) ? inside : outside, partner, share));
        unread.forEach(list -> list.addTo(inside));
        double[] sums = inside.values().doubleStream().sorted().toArray();
        double median = (sums[(sums.length - 1) / 2] + sums[sums.length / 2]) / 2 / (members.length - 1);
        double leastShare = (median - MARGIN * Math.max(1, median)) * members.length / Math.max(1, unread.size());
        unread.forEach(list -> list.forEachWithAtLeast(
                leastShare, partner -> add(inside.containsKey(partner) ? inside : outside, partner, 0)));
        unread.forEach(list -> list.addTo(outside));

        IntToDoubleFunction closeness = node -> outside.get(node) / members.length;
        int[] close = outside.keySet()
                .intStream()
                .filter(node -> !Figures.isAbove(median, closeness.applyAsDouble(node)))
                .sorted()
                .toArray();
        IntArrays.mergeSort(
                close,
                (one, other) -> Figures.descending(closeness.applyAsDouble(one), closeness.applyAsDouble(other)));
        return Arrays.stream(close)
                .limit(MOST_SHOWN)
                .map(shares.nodes::numberAt)
                .toArray();
    }

    private void add(Int2DoubleOpenHashMap sums, int node, double share) {
        scratch.cover(BYTES_PER_PARTNER * (sums.size() | 255L));
        sums.addTo(node, share);
    }

    /** Reads the members' partners in the team's windows, and returns the lists that are too long for that. */
    private List<PartnerList> readShortLists(Team team, PartnerList.Visitor visitor) {
        Int2ObjectMap<PartnerList> lists = listsOf(team);
        int[] sizes =
                lists.values().stream().mapToInt(PartnerList::size).sorted().toArray();
        List<PartnerList> unread = new ArrayList<>();
        lists.forEach((position, list) -> {
            if (list.size() <= (long) LONG * sizes[sizes.length / 2]) {
                list.forEach(visitor);
            } else {
                unread.add(longLists.computeIfAbsent(position, unused -> list.indexed()));
            }
        });
        return unread;
    }

    private Int2ObjectMap<PartnerList> listsOf(Team team) {
        Int2ObjectMap<PartnerList> lists = new Int2ObjectLinkedOpenHashMap<>();
        Spans episodes = team.episodes();
        for (int member : team.places()) {
            int end = entriesOfMembers.end(member);
            int to = entriesOfMembers.first(member);
            for (int episode = 0; episode < episodes.size(); episode++) {
                int window = Arrays.binarySearch(shares.windows, episodes.first(episode));
                for (; window < shares.windows.length && shares.windows[window] <= episodes.last(episode); window++) {
                    job.checkpoint(16L * lists.size());
                    int base = firstEntry[window];
                    int from = entriesOfMembers.seek(to, end, base);
                    to = entriesOfMembers.seek(from, end, firstEntry[window + 1]);
                    if (from < to) {
                        listMemory.cover(BYTES_PER_LIST * (lists.size() | 255L));
                        lists.put(
                                from,
                                new PartnerList(
                                        member,
                                        shares.byWindow[window],
                                        to - from,
                                        i -> entriesOfMembers.value(from + i) - base,
                                        job));
                    }
                }
            }
        }
        return lists;
    }
}
