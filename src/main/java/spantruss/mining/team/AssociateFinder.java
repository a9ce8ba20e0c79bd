package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseSet;
import spantruss.graph.IdOrder;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.share.PartnerList;
import spantruss.mining.share.Partners;
import spantruss.mining.share.Shares;

/**
 * Finds the nodes outside a team that are as close to its members as they are to each other. Most are hubs, which
 * trimming dropped because they deal with everyone.
 *
 * <p>It reads the partners that each member has in each of the team's windows. A member may itself be a hub in
 * thousands of teams, so lists that are far longer than the others of the team are indexed once and not read again. A node
 * that is only in such lists needs a high share in one of them to be close enough, and only those partners are read.
 */
public final class AssociateFinder {
    private static final int MOST_SHOWN = 5;
    private static final int BYTES_PER_LIST = 96;

    /** A list is long if it has over this many times the partners of the team's median list. */
    private static final int LONG = 32;

    /** Keeps rounding from hiding a node that is exactly close enough. */
    private static final double MARGIN = 1e-6;

    private final IdOrder nodes;
    private final Partners partners;
    private final PeakCharge listMemory;
    private final Job job;

    /** For each node, its shares with the members of the current team. It is zero between uses. */
    private final double[] sums;

    /** The nodes that have a sum. */
    private final DenseSet met;

    /** The long lists that have been indexed, by {@link PartnerList#from}, and how many partners they have together. */
    private final Int2ObjectMap<IndexedPartners> longLists = new Int2ObjectOpenHashMap<>();

    private long indexedPartners;

    /** Prepares to find the associates of these teams. */
    public AssociateFinder(Shares all, List<Team> teams, Job job) {
        this.nodes = all.real().nodes();
        this.listMemory = job.peakCharge();
        this.job = job;
        job.charge((8L + DenseSet.BYTES_PER_NUMBER) * nodes.size());
        this.sums = new double[nodes.size()];
        this.met = new DenseSet(nodes.size());
        BitSet members = new BitSet();
        teams.forEach(team -> Arrays.stream(team.places()).forEach(members::set));
        this.partners = all.real().partnersOf(members);
    }

    /** Up to five nodes, closest first, by their numbers in the graph. */
    public int[] of(Team team) {
        int[] members = team.places();
        Arrays.stream(members).forEach(met::add);
        List<IndexedPartners> unread = readShortLists(team);
        double[] ofMembers = Arrays.stream(members)
                .mapToDouble(member -> sums[member]
                        + unread.stream()
                                .mapToDouble(list -> list.shareOf(member))
                                .sum())
                .sorted()
                .toArray();
        double median =
                (ofMembers[(members.length - 1) / 2] + ofMembers[members.length / 2]) / 2 / (members.length - 1);

        double leastShare = (median - MARGIN * Math.max(1, median)) * members.length / Math.max(1, unread.size());
        unread.forEach(list -> list.forEachWithAtLeast(leastShare, met::add));
        unread.forEach(list -> list.addTo(sums, met));
        IntToDoubleFunction closeness = node -> sums[node] / members.length;
        int[] close = met.stream()
                .filter(node -> !Figures.isAbove(median, closeness.applyAsDouble(node))
                        && Arrays.binarySearch(members, node) < 0)
                .sorted()
                .toArray();
        IntArrays.mergeSort(
                close,
                (one, other) -> Figures.descending(closeness.applyAsDouble(one), closeness.applyAsDouble(other)));
        met.stream().forEach(node -> sums[node] = 0);
        met.clear();
        return Arrays.stream(close).limit(MOST_SHOWN).map(nodes::numberAt).toArray();
    }

    /** Reads the members' partners in the team's windows, and returns the lists that are too long for that. */
    private List<IndexedPartners> readShortLists(Team team) {
        List<PartnerList> lists = new ArrayList<>();
        for (int member : team.places()) {
            partners.forEachList(member, team.episodes(), list -> {
                listMemory.cover(BYTES_PER_LIST * (lists.size() | 255L));
                lists.add(list);
            });
        }
        long median = lists.stream().mapToLong(PartnerList::size).sorted().toArray()[lists.size() / 2];
        List<PartnerList> read = new ArrayList<>();
        List<IndexedPartners> unread = new ArrayList<>();
        for (PartnerList list : lists) {
            IndexedPartners indexed = list.size() > LONG * median ? indexed(list) : null;
            if (indexed == null) {
                read.add(list);
            } else {
                unread.add(indexed);
            }
        }
        partners.read(read, (partner, share) -> {
            met.add(partner);
            sums[partner] += share;
        });
        return unread;
    }

    /** Everyone at a large item has a long list, and all those would not fit. So it returns null once enough are indexed. */
    private @Nullable IndexedPartners indexed(PartnerList list) {
        if (!longLists.containsKey(list.from()) && indexedPartners + list.size() <= partners.inputSize()) {
            indexedPartners += list.size();
            longLists.put(list.from(), new IndexedPartners(list, partners, job));
        }
        return longLists.get(list.from());
    }
}
