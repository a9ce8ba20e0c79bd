package spantruss.mining.significance;

import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import spantruss.job.Job;
import spantruss.mining.MemberSet;

/** The {@code pValue} of teams or groups. Each is worked out once, and only if it is asked for. */
public final class PValues {
    /** Warnings and suggestions take a set to stand out from luck if its {@code pValue} is at most this. */
    public static final double STANDS_OUT = 0.05;

    /** If any set stands out, one of the strongest nearly always does. */
    private static final int TRIED_FIRST = 64;

    /** An entry in the hash map, and the arrays of a set while it is tested. */
    private static final int BYTES_PER_SET = 48;

    private static final int BYTES_PER_TESTED_SET = 64;

    private final Supplier<Occasions> occasions;
    private final Object2DoubleMap<MemberSet> known = new Object2DoubleOpenHashMap<>();
    private final Job job;

    /** The occasions are asked for only when a set is tested, so a call that tests none need not have loaded them. */
    public PValues(Supplier<Occasions> occasions, Job job) {
        this.occasions = occasions;
        this.job = job;
    }

    /** Tests these sets together, which is far quicker than asking for each in turn. */
    public void prepare(List<? extends MemberSet> sets) {
        List<? extends MemberSet> unknown =
                sets.stream().filter(set -> !known.containsKey(set)).toList();
        if (unknown.isEmpty()) {
            return;
        }
        job.charge((long) BYTES_PER_SET * unknown.size());
        double[] pValues = job.withTemporaryMemory(() -> test(unknown, occasions.get()));
        for (int i = 0; i < pValues.length; i++) {
            known.put(unknown.get(i), pValues[i]);
        }
    }

    private double[] test(List<? extends MemberSet> sets, Occasions all) {
        job.charge(sets.stream()
                .mapToLong(set -> BYTES_PER_TESTED_SET + 8L * set.members().length)
                .sum());
        BitSet members = new BitSet();
        int[][] places = new int[sets.size()][];
        for (int i = 0; i < places.length; i++) {
            job.checkpoint(i);
            places[i] = sets.get(i).members().clone();
            for (int member = 0; member < places[i].length; member++) {
                places[i][member] = all.nodes.placeOf(places[i][member]);
                members.set(places[i][member]);
            }
        }
        return SetTest.pValues(places, all, OccasionsByNode.ofMembers(all, members), job);
    }

    public double of(MemberSet set) {
        if (!known.containsKey(set)) {
            prepare(List.of(set));
        }
        return known.getDouble(set);
    }

    public boolean anyStandsOut(List<? extends MemberSet> strongestFirst) {
        return Stream.of(strongestFirst.subList(0, Math.min(TRIED_FIRST, strongestFirst.size())), strongestFirst)
                .anyMatch(sets -> {
                    prepare(sets);
                    return sets.stream().anyMatch(set -> of(set) <= STANDS_OUT);
                });
    }
}
