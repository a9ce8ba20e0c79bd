package spantruss.graph.collect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.graph.EdgeRules;
import spantruss.graph.items.IntervalsByNode;
import spantruss.graph.items.ItemCensus;
import spantruss.graph.items.Stays;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Makes the runs of the nodes that share items. It goes node by node, and pairs each with the sharers that have lower
 * numbers, so a pair that shares many items is listed once and all pairs are never held together.
 */
final class SharedPairs {
    /** What one thread keeps for each node while it joins a partner's windows into runs. */
    static final int BYTES_PER_NODE = 12;

    private static final int NOT_MET = -1;

    private final Stays stays;
    private final ItemCensus census;
    private final IntervalsByNode byNode;
    private final Contacts visits;
    private final EdgeRules rules;
    private final int nodeCount;
    private final Job job;

    SharedPairs(SharedItems items) {
        this.stays = items.stays();
        this.census = items.census();
        this.byNode = items.index().inOrderOfTime();
        this.visits = items.visits();
        this.rules = visits.rules;
        this.nodeCount = visits.nodes().size();
        this.job = visits.job;
    }

    /** Whether a pair's contacts have to be listed and sorted, because they overlap or their weights must be added up. */
    private boolean needsSorting() {
        return stays.hasIntervals() || rules.minWeight() != null;
    }

    /**
     * Gives the runs of each partition to the sink. Several threads call it at once.
     *
     * @param around unless null, only the pairs that involve at least one of these nodes are made
     */
    void forEachPartition(@Nullable BitSet around, Sink sink) {
        try (PeakCharge memory = job.peakCharge()) {
            memory.cover(stays.itemCount() / 8 + 4L * stays.axis().size());
            Wanted wanted = new Wanted(around, around == null ? null : itemsOf(around));
            int[] sameRanks = IntStream.range(0, stays.axis().size()).toArray();
            job.forEachWithScratch("pairing sharers", ContactBuffer.PARTITIONS, scratch -> {
                if (!needsSorting()) {
                    OpenRuns open = new OpenRuns(wanted, scratch);
                    return partition -> sink.accept(partition, open.runsOf(partition), 0);
                }
                ContactSorter sorter = new ContactSorter(
                        new ContactSorter.Layout(stays.hasIntervals(), rules.weighted(), 0),
                        sameRanks,
                        nodeCount,
                        stays.axis(),
                        scratch,
                        job);
                return partition -> {
                    RecordList contacts = contactsOf(partition, wanted);
                    sorter.sort(partition, contacts);
                    sink.accept(partition, RunMerger.merge(sorter, stays.axis(), rules, job), contacts.size());
                    contacts.clear();
                };
            });
        }
    }

    /** Takes the runs of a partition, and the number of contacts that were sorted to make them. */
    interface Sink {
        void accept(int partition, RunList runs, int sorted);
    }

    /** The nodes whose pairs are wanted, and the items of those nodes. Both are null if all pairs are wanted. */
    private record Wanted(@Nullable BitSet nodes, @Nullable BitSet items) {
        boolean hasItem(int item) {
            return items == null || items.get(item);
        }

        boolean hasPair(int node, int partner) {
            return nodes == null || nodes.get(node) || nodes.get(partner);
        }
    }

    private BitSet itemsOf(BitSet nodes) {
        BitSet items = new BitSet(stays.itemCount());
        nodes.stream().forEach(node -> {
            for (int i = 0; i < byNode.countOf(node); i++) {
                job.checkpoint(i);
                items.set(stays.item(byNode.get(node, i)));
            }
        });
        return items;
    }

    /** One record, in the layout of {@link ContactBuffer}, for each time that two stays overlap. */
    private RecordList contactsOf(int partition, Wanted wanted) {
        RecordList contacts = new RecordList(job, rules.weighted() ? 3 : 2);
        for (int node = partition; node < nodeCount; node += ContactBuffer.PARTITIONS) {
            for (int i = 0; i < byNode.countOf(node); i++) {
                int stay = byNode.get(node, i);
                job.checkpoint(stay);
                if (wanted.hasItem(stays.item(stay))) {
                    census.forEachAllowedPart(stay, (first, last) -> addContacts(stay, first, last, wanted, contacts));
                }
            }
        }
        return contacts;
    }

    private void addContacts(int stay, int first, int last, Wanted wanted, RecordList contacts) {
        int node = stays.node(stay);
        long weight = Double.doubleToRawLongBits(visits.itemWeights().of(stays.item(stay)));
        stays.forEachOverlapping(stays.item(stay), first, last, other -> {
            job.checkpoint(other + 1L);
            if (stays.node(other) < node && wanted.hasPair(node, stays.node(other))) {
                contacts.add(
                        Pairs.edge(node, stays.node(other)),
                        Pairs.of(Math.max(first, stays.first(other)), Math.min(last, stays.last(other))));
                if (rules.weighted()) {
                    contacts.setLast(2, weight);
                }
            }
        });
    }

    /**
     * Makes runs without a sort, where every stay is one window long. A node's stays come in order of time, so it is
     * enough to remember each partner's latest run. One instance serves one thread.
     */
    private final class OpenRuns {
        private final Wanted wanted;
        private final int[] firstRank;
        private final int[] lastRank;
        private final int[] partners;
        private int partnerCount;

        OpenRuns(Wanted wanted, PeakCharge scratch) {
            scratch.cover((long) BYTES_PER_NODE * nodeCount);
            this.wanted = wanted;
            this.firstRank = new int[nodeCount];
            this.lastRank = new int[nodeCount];
            this.partners = new int[nodeCount];
            Arrays.fill(lastRank, NOT_MET);
        }

        RunList runsOf(int partition) {
            RunList runs = new RunList(
                    partition, new RunPacking(nodeCount, stays.axis().size(), true), job);
            for (int node = partition; node < nodeCount; node += ContactBuffer.PARTITIONS) {
                for (int i = 0; i < byNode.countOf(node); i++) {
                    meetSharers(node, byNode.get(node, i), runs);
                }
                while (partnerCount > 0) {
                    int partner = partners[--partnerCount];
                    finishRun(node, partner, runs);
                    lastRank[partner] = NOT_MET;
                }
            }
            return runs;
        }

        // The stays of an item that begin together are in the order of their nodes, so the lower nodes come just
        // before.
        private void meetSharers(int node, int stay, RunList runs) {
            int item = stays.item(stay);
            int rank = stays.first(stay);
            if (!wanted.hasItem(item) || census.isOversizedThroughout(item, rank, rank)) {
                return;
            }
            int from = stays.firstFrom(item, rank);
            job.checkpoint(stay - from > 1024 ? 0 : stay);
            for (int other = from; other < stay; other++) {
                int partner = stays.node(other);
                if (lastRank[partner] != rank) {
                    meet(node, partner, rank, runs);
                }
            }
        }

        private void meet(int node, int partner, int rank, RunList runs) {
            if (lastRank[partner] == NOT_MET) {
                partners[partnerCount++] = partner;
                firstRank[partner] = rank;
            } else if (stays.axis().window(rank) - stays.axis().window(lastRank[partner]) - 1 > rules.maxGap()) {
                finishRun(node, partner, runs);
                firstRank[partner] = rank;
            }
            lastRank[partner] = rank;
        }

        private void finishRun(int node, int partner, RunList runs) {
            if (wanted.hasPair(node, partner)) {
                runs.add(Pairs.of(node, partner), firstRank[partner], lastRank[partner]);
            }
        }
    }
}
