package spantruss.mining.significance;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.arrays.KeyIndex;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.RecordList;
import spantruss.graph.IdOrder;
import spantruss.graph.KindNumbers;
import spantruss.graph.Kinds;
import spantruss.graph.items.Visits;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** The occasions of a call with items: its stays, in the order of their items and then of their starts. */
final class StayOccasions extends Occasions {
    private static final int NODE_AND_ITEM = 0;
    private static final int POSITIONS = 1;
    private static final int FIRST_AND_LAST_VISIT = 2;
    private static final int ITEM_ID = 3;

    /** A length has at most 63 binary digits, and their number fits in six bits. */
    private static final int LENGTH_BITS = 6;

    private final int[] items;
    private final double[] starts;
    private final long[] itemIds;
    private final Parties parties;
    private final @Nullable KeyIndex visitsOfStay;

    StayOccasions(StayFinder finder, IdOrder nodes, Kinds kinds, Job job) {
        super(nodes, job);
        Visits visits = finder.visits;
        RecordList stays = new RecordList(job, ITEM_ID + 1);
        try (PeakCharge scratch = job.peakCharge()) {
            int[] stayOfVisit = finder.find(nodes.size(), scratch, stay -> {
                stays.add(
                        Pairs.of(nodes.placeOf(stay.node), stay.item), Pairs.of(stay.firstPosition, stay.lastPosition));
                stays.setLast(FIRST_AND_LAST_VISIT, Pairs.of(stay.firstVisit, stay.lastVisit));
                stays.setLast(ITEM_ID, stay.itemId);
            });
            int keptVisits = finder.keepsTieNumbers ? visits.size() : 0;

            this.visitsOfStay =
                    keptVisits == 0 ? null : KeyIndex.of(stays.size(), keptVisits, visit -> stayOfVisit[visit], job);
        }
        int count = stays.size();
        int itemCount = count == 0 ? 0 : Pairs.low(stays.get(count - 1, NODE_AND_ITEM)) + 1;
        // For items, starts and the occasions themselves; and for itemIds.
        job.charge(20L * count + 8L * itemCount);
        this.items = new int[count];
        this.starts = new double[count];
        this.itemIds = new long[itemCount];
        for (int stay = 0; stay < count; stay++) {
            job.checkpoint(stay);
            items[stay] = Pairs.low(stays.get(stay, NODE_AND_ITEM));
            starts[stay] = visits.start(firstVisit(stays, stay));
            itemIds[items[stay]] = stays.get(stay, ITEM_ID);
        }
        keep(withCells(stays, visits, kinds));
        this.parties = new Parties(count, stay -> items[stay], stay -> stays.get(stay, POSITIONS), this::cell, job);
        stays.clear();
    }

    private static int firstVisit(RecordList stays, int stay) {
        return Pairs.high(stays.get(stay, FIRST_AND_LAST_VISIT));
    }

    private long[] withCells(RecordList stays, Visits visits, Kinds kinds) {
        long[] occasions = new long[stays.size()];
        try (DenseIds windows = new DenseIds(job, "windows");
                KeyIndex byWindow = byWindow(stays, visits, windows)) {
            job.forEachWithScratch("comparing like with like", windows.size(), scratch -> {
                CellMaker maker = new CellMaker(cells, nodes.size(), itemIds.length, 1, scratch, job);
                return window -> {
                    KindNumbers numbers = new KindNumbers(scratch);
                    maker.beginWindow(byWindow.size(window));
                    for (int i = byWindow.first(window); i < byWindow.end(window); i++) {
                        job.checkpoint(i);
                        int stay = byWindow.value(i);
                        int node = Pairs.high(stays.get(stay, NODE_AND_ITEM));
                        int first = firstVisit(stays, stay);
                        long kind = numbers.of(kinds.ofEnd(visits.kind(first), node));
                        long length = visits.length(first, Pairs.low(stays.get(stay, FIRST_AND_LAST_VISIT)));
                        maker.add(node, items[stay], kind << LENGTH_BITS | RadixSort.bitsFor(length));
                    }
                    int[] cellOf = maker.finishWindow(windows.key(window));
                    for (int i = 0; i < byWindow.size(window); i++) {
                        int stay = byWindow.value(byWindow.first(window) + i);
                        occasions[stay] = Pairs.of(Pairs.high(stays.get(stay, NODE_AND_ITEM)), cellOf[i]);
                    }
                };
            });
        }
        return occasions;
    }

    private KeyIndex byWindow(RecordList stays, Visits visits, DenseIds windows) {
        IntUnaryOperator windowOf = stay -> windows.idOf(visits.window(firstVisit(stays, stay)));
        for (int stay = 0; stay < stays.size(); stay++) {
            job.checkpoint(stay);
            windows.add(visits.window(firstVisit(stays, stay)));
        }
        return KeyIndex.of(windows.size(), stays.size(), windowOf, job);
    }

    /** Among items that are reached at the same time, nodes come first, by id, and then values, as they were first seen. */
    @Override
    public long[] itemsOf(int[] some) {
        Comparator<Integer> byTime = Comparator.<Integer>comparingDouble(stay -> starts[stay])
                .thenComparing(stay -> itemIds[items[stay]] < 0)
                .thenComparingLong(stay -> Math.abs(itemIds[items[stay]]));
        return Arrays.stream(some)
                .boxed()
                .sorted(job.stoppable(byTime))
                .mapToLong(stay -> itemIds[items[stay]])
                .distinct()
                .toArray();
    }

    @Override
    public void forEachVisitOf(int[] some, IntConsumer visitor) {
        for (int stay : some) {
            job.checkpoint(stay);
            for (int visit : requireNonNull(visitsOfStay).values(stay)) {
                visitor.accept(visit);
            }
        }
    }

    @Override
    Company newCompany(OccasionsByNode members, boolean allowsForHubs, PeakCharge memory) {
        return new OfSharers(members, allowsForHubs, memory);
    }

    /** A company that keeps its counts by party, so that a crowd at an item costs no more than a single stay. */
    private final class OfSharers extends Company {
        /** For each party, how many of its stays are members'. */
        private final int[] membersIn;

        /** For each party, how many parties with a member overlap it, itself included. */
        private final int[] overlapping;

        /** For each item in each cell, how many of its parties are reached. */
        private final int[] reachedAtSpot;

        OfSharers(OccasionsByNode members, boolean allowsForHubs, PeakCharge memory) {
            super(StayOccasions.this, members, allowsForHubs, memory);
            memory.another().cover((allowsForHubs ? 12L : 8L) * parties.count());
            this.membersIn = new int[parties.count()];
            this.overlapping = new int[parties.count()];
            this.reachedAtSpot = new int[allowsForHubs ? parties.count() : 0];
        }

        @Override
        void reach(int occasion, int count, int sign) {
            assert count == 1 : "stays are not bundled";
            int party = parties.of(occasion);
            if (switches(membersIn, party, sign)) {
                parties.forEachOverlapping(party, other -> {
                    if (switches(overlapping, other, sign)) {
                        reached[parties.cell(other)] += sign * parties.size(other);
                        if (reachedAtSpot.length > 0 && switches(reachedAtSpot, parties.spot(other), sign)) {
                            theirCounterparts[parties.cell(other)] += sign;
                        }
                    }
                });
            }
        }

        /** Adds the sign to a count, and tells whether that took it from 0 or to 0. */
        private static boolean switches(int[] counts, int index, int sign) {
            counts[index] += sign;
            return counts[index] == (sign > 0 ? 1 : 0);
        }

        @Override
        boolean isBeside(int occasion) {
            return overlapping[parties.of(occasion)] > 0;
        }
    }
}
