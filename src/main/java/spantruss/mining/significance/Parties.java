package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import spantruss.arrays.LatestEnds;
import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Stays that cannot be told apart. A <em>party</em> is the stays at one item that cover the same positions and are in the
 * same cell, such as all bidders of a tender or the whole cast of a film. What is beside one of them is beside all.
 */
final class Parties {
    /** A party's entries in the growing lists, and in the hash maps of one item. */
    private static final int BYTES_PER_PARTY = 50;

    private static final int BYTES_PER_HASHED_PARTY = 96;

    private final int[] partyOfStay;
    private final Job job;

    // By party, in the order of their first positions.
    private final IntArrayList firsts = new IntArrayList();
    private final IntArrayList lasts = new IntArrayList();
    private final IntArrayList cells = new IntArrayList();
    private final IntArrayList sizes = new IntArrayList();
    private final IntArrayList spots = new IntArrayList();
    private final LatestEnds ends;

    /** Takes stays in the order of their first positions. {@code positions} packs a stay's first and last position. */
    Parties(int stays, IntUnaryOperator itemOf, IntToLongFunction positions, IntUnaryOperator cellOf, Job job) {
        this.job = job;
        job.charge(4L * stays);
        this.partyOfStay = new int[stays];
        PeakCharge memory = job.peakCharge();
        try (PeakCharge hashed = job.peakCharge()) {
            Long2IntOpenHashMap withSameStart = new Long2IntOpenHashMap();
            Int2IntOpenHashMap spotOfCell = new Int2IntOpenHashMap();
            for (int stay = 0; stay < stays; stay++) {
                job.checkpoint(stay);
                int first = Pairs.high(positions.applyAsLong(stay));
                int last = Pairs.low(positions.applyAsLong(stay));
                int cell = cellOf.applyAsInt(stay);
                if (stay > 0 && first != firsts.topInt()) {
                    withSameStart = new Long2IntOpenHashMap(2);
                    spotOfCell = itemOf.applyAsInt(stay) == itemOf.applyAsInt(stay - 1)
                            ? spotOfCell
                            : new Int2IntOpenHashMap(2);
                }
                int party = withSameStart.getOrDefault(Pairs.of(last, cell), count());
                if (party == count()) {
                    memory.cover(BYTES_PER_PARTY * (party | 255L));
                    hashed.cover(BYTES_PER_HASHED_PARTY * ((withSameStart.size() + spotOfCell.size()) | 255L));
                    withSameStart.put(Pairs.of(last, cell), party);
                    spotOfCell.putIfAbsent(cell, party);
                    firsts.add(first);
                    lasts.add(last);
                    cells.add(cell);
                    sizes.add(0);
                    spots.add(spotOfCell.get(cell));
                }
                sizes.elements()[party]++;
                partyOfStay[stay] = party;
            }
        }
        this.ends = new LatestEnds(count(), lasts::getInt, job);
    }

    int count() {
        return sizes.size();
    }

    int of(int stay) {
        return partyOfStay[stay];
    }

    int cell(int party) {
        return cells.getInt(party);
    }

    int size(int party) {
        return sizes.getInt(party);
    }

    /** A number that the parties with the same item and cell have in common: that of the first of them. */
    int spot(int party) {
        return spots.getInt(party);
    }

    /** Visits the parties that overlap this one, itself included. */
    void forEachOverlapping(int party, IntConsumer visitor) {
        int end = Sorted.firstAtLeast(firsts.elements(), party, count(), lasts.getInt(party) + 1);
        job.checkpoint(end - party > 64 ? 0 : 16L * party);
        ends.forEachReaching(0, end, firsts.getInt(party), visitor);
    }
}
