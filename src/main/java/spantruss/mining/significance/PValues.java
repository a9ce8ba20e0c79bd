package spantruss.mining.significance;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;

/** The {@code pValue} of teams or groups. Each is worked out once, and only if it is asked for. */
public final class PValues {
    /** Warnings and suggestions take a set to stand out from luck if its {@code pValue} is at most this. */
    public static final double STANDS_OUT = 0.05;

    /** If any set stands out, one of the strongest nearly always does. */
    private static final int TRIED_FIRST = 64;

    /** An entry in the hash map, and its outcome. */
    private static final int BYTES_PER_SET = 80;

    private final Supplier<Occasions> occasions;
    private final IdentityHashMap<MemberSet, SetTest.Outcome> known = new IdentityHashMap<>();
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
        SetTest.Outcome[] outcomes = job.withTemporaryMemory(() -> test(unknown, occasions.get()));
        for (int i = 0; i < outcomes.length; i++) {
            known.put(unknown.get(i), outcomes[i]);
        }
    }

    private SetTest.Outcome[] test(List<? extends MemberSet> sets, Occasions all) {
        SetsOfPlaces places = SetsOfPlaces.of(sets, all, job);
        OccasionIndex index = all.index(places.members(), false);
        SetTest.Outcome[] outcomes = new SetTest.Outcome[sets.size()];
        job.forEachWithScratch("testing for luck", outcomes.length, scratch -> {
            SetTest test = new SetTest(index, scratch);
            return i -> outcomes[places.order()[i]] = test.test(places.sets()[places.order()[i]]);
        });
        return outcomes;
    }

    /** Notes that a set has the members of a circle, which has been tested already. */
    public void remember(MemberSet set, Circle circle) {
        job.charge(BYTES_PER_SET);
        known.put(set, new SetTest.Outcome(circle.logPValue(), false));
    }

    public double of(MemberSet set) {
        return outcome(set).pValue();
    }

    /** Whether the set does not stand out, and was compared mainly with itself. */
    public boolean isInconclusive(MemberSet set) {
        return outcome(set).inconclusive();
    }

    private SetTest.Outcome outcome(MemberSet set) {
        if (!known.containsKey(set)) {
            prepare(List.of(set));
        }
        return requireNonNull(known.get(set));
    }

    public boolean anyStandsOut(List<? extends MemberSet> strongestFirst) {
        return Stream.of(strongestFirst.subList(0, Math.min(TRIED_FIRST, strongestFirst.size())), strongestFirst)
                .anyMatch(sets -> {
                    prepare(sets);
                    return sets.stream().anyMatch(set -> of(set) <= STANDS_OUT);
                });
    }
}
