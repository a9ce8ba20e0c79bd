package spantruss.mining.share;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import spantruss.arrays.Limits;
import spantruss.arrays.Pairs;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.RunList;
import spantruss.graph.items.ItemCensus;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;

/**
 * Finds the pairs that are preferred in two windows or more, without holding all pairs. It takes one node at a time, adds
 * up its shares with the lower nodes at its items, and keeps only the runs. One instance serves one thread.
 */
final class PreferredSharers {
    /** The nodes are dealt into this many portions, by their remainders, so that each is a fair sample of all. */
    private static final int PORTIONS = 512;

    private static final int SAMPLED_PORTIONS = 8;

    /** Fewer pairs than this are gone through in a second or so, and are not worth a forecast. */
    private static final long PAIRS_WORTH_A_FORECAST = 50_000_000;

    /** While the graph is laid out, a run is held both in a {@link RunList} and in the graph. */
    private static final int BYTES_PER_RUN = 16 + TemporalGraph.BYTES_PER_RUN;

    /** An entry in the four arrays below, while they grow. */
    private static final int BYTES_PER_ENTRY = 36;

    private static final int NONE = -1;

    private final ListedItems items;
    private final VolumeTable volumes;
    private final long maxGap;
    private final PeakCharge memory;

    /** For each node, its latest entry as a partner of the current node, or {@link #NONE}. */
    private final int[] latestEntry;

    /** For each pool, the volume of the current node, while one of its windows is being judged. Otherwise zero. */
    private final double[] ownVolumes;

    private final IntArrayList preferredWindows = new IntArrayList();

    // One entry for each partner in each window: the partner, its entry before, the current node's presence, the share.
    private int[] partners = new int[0];
    private int[] previous = partners;
    private int[] presences = partners;
    private double[] shares = new double[0];
    private int size;

    private PreferredSharers(ListedItems items, long maxGap, PeakCharge scratch) {
        scratch.cover(4L * items.nodes.size() + 8L * items.volumes().poolCount() + 8L * items.windowCount());
        this.items = items;
        this.volumes = items.volumes();
        this.maxGap = maxGap;
        this.memory = scratch.another();
        this.latestEntry = new int[items.nodes.size()];
        this.ownVolumes = new double[volumes.poolCount()];
        Arrays.fill(latestEntry, NONE);
    }

    static RunList[] find(ListedItems items, long maxGap) {
        RunList[] runs = new RunList[PORTIONS];
        long pairs = IntStream.range(0, items.itemCount())
                .map(items::sizeOf)
                .filter(size -> size <= items.crowdSize)
                .mapToLong(ItemCensus::pairsAmong)
                .sum();
        int sampled = pairs > PAIRS_WORTH_A_FORECAST ? SAMPLED_PORTIONS : 0;
        fill(runs, 0, sampled, items, maxGap);
        // The smallest sample is taken, so that a hub in one of them cannot get a call refused that would fit.
        long forecast = (long) PORTIONS
                * Arrays.stream(runs, 0, sampled).mapToInt(RunList::size).min().orElse(0);
        items.job
                .peakCharge(BYTES_PER_RUN * forecast * (PORTIONS - sampled) / PORTIONS)
                .close();
        fill(runs, sampled, PORTIONS, items, maxGap);
        return runs;
    }

    private static void fill(RunList[] runs, int from, int to, ListedItems items, long maxGap) {
        items.job.forEachWithScratch(
                to < PORTIONS ? "sampling pairs" : "finding preferred pairs", to - from, scratch -> {
                    PreferredSharers finder = new PreferredSharers(items, maxGap, scratch);
                    return task -> {
                        RunList found = new RunList(items.job);
                        for (int node = from + task; node < items.nodes.size(); node += PORTIONS) {
                            finder.addRunsOf(node, found);
                        }
                        runs[from + task] = found;
                    };
                });
    }

    private void addRunsOf(int node, RunList runs) {
        int from = items.itemsOfNodes.first(node);
        int to = items.itemsOfNodes.end(node);
        if (from == to || items.presences[from] == items.presences[to - 1]) {
            return;
        }
        size = 0;
        for (int position = from, firstOfWindow = 0; position < to; position++) {
            boolean isNewWindow = position > from && items.presences[position] != items.presences[position - 1];
            firstOfWindow = isNewWindow ? size : firstOfWindow;
            int item = items.itemsOfNodes.value(position);
            items.job.checkpoint(items.sizeOf(item) > 1024 ? 0 : position);
            if (items.sizeOf(item) <= items.crowdSize) {
                meetLowerSharers(node, item, items.presences[position], firstOfWindow);
            }
        }
        dropUnpreferred(node);
        for (int entry = 0; entry < size; entry++) {
            if (latestEntry[partners[entry]] == entry) {
                latestEntry[partners[entry]] = NONE;
                if (previous[entry] != NONE) {
                    addRuns(node, entry, runs);
                }
            }
        }
    }

    private void meetLowerSharers(int node, int item, int presence, int firstOfWindow) {
        makeRoom(size + (long) items.sizeOf(item));
        double share = 1.0 / (items.sizeOf(item) - 1);
        for (int sharer = items.firstSharer[item]; items.sharers[sharer] < node; sharer++) {
            int partner = items.sharers[sharer];
            int entry = latestEntry[partner];
            if (entry >= firstOfWindow) {
                shares[entry] += share;
            } else {
                partners[size] = partner;
                previous[size] = entry;
                presences[size] = presence;
                shares[size] = share;
                latestEntry[partner] = size++;
            }
        }
    }

    private void makeRoom(long entries) {
        if (entries > partners.length) {
            Limits.check(entries, Limits.MAX_CONTACTS, "partners of one node in all windows together");
            int capacity = (int) (entries + entries / 2);
            memory.cover((long) BYTES_PER_ENTRY * capacity);
            partners = Arrays.copyOf(partners, capacity);
            previous = Arrays.copyOf(previous, capacity);
            presences = Arrays.copyOf(presences, capacity);
            shares = Arrays.copyOf(shares, capacity);
        }
    }

    /** Sets the share to 0 where it is not above chance. Most partners are met in one window only, and are not judged. */
    private void dropUnpreferred(int node) {
        int loaded = NONE;
        for (int entry = 0; entry < size; entry++) {
            int partner = partners[entry];
            if (previous[entry] == NONE && latestEntry[partner] == entry) {
                continue;
            }
            items.job.checkpoint(entry + 1L);
            if (presences[entry] != loaded) {
                if (loaded != NONE) {
                    volumes.clearPoolsIn(node, loaded, ownVolumes);
                }
                loaded = presences[entry];
                volumes.addVolumesIn(node, loaded, ownVolumes);
            }
            int ofPartner = volumes.seek(partner, volumes.firstPresence(partner), volumes.windowOf(loaded));
            if (!Figures.isAbove(shares[entry], volumes.expected(partner, ofPartner, ownVolumes, false))) {
                shares[entry] = 0;
            }
        }
        if (loaded != NONE) {
            volumes.clearPoolsIn(node, loaded, ownVolumes);
        }
    }

    private void addRuns(int node, int latest, RunList runs) {
        preferredWindows.clear();
        for (int entry = latest; entry != NONE; entry = previous[entry]) {
            if (shares[entry] > 0) {
                preferredWindows.add(volumes.windowOf(presences[entry]));
            }
        }
        IntArrays.reverse(preferredWindows.elements(), 0, preferredWindows.size());
        items.addRuns(Pairs.edge(node, partners[latest]), preferredWindows, maxGap, runs);
    }
}
