package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import spantruss.arrays.DisjointSets;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.Figures;
import spantruss.mining.MemberSet;
import spantruss.mining.occasion.Lift;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.SetTally;

/**
 * Finds the circles of one set after another, by the four steps of the definition in docs/algorithms.md. Where a step leaves
 * a smaller set, that goes through all steps again. One finder serves one thread.
 */
public final class CircleFinder {
    /** Stands in a set for a given node that was not read. */
    static final int UNREAD = -1;

    /** One in so many of the members that fail is dropped in a round, since one hub or one weak member can make all fail. */
    private static final int FAILING_PER_DROPPED = 8;

    /** A member's record, and its entries in the arrays of the steps and in the sets that wait. */
    private static final int BYTES_PER_MEMBER = 512;

    private static final double ROUNDING = 1e-6;

    private final Occasions occasions;
    private final double level;
    private final Tallies tallies;
    private final SetTest setTest;
    private final Lift lift;
    private final PeakCharge memory;
    private final Job job;

    /** The index must have been made with outsiders. */
    CircleFinder(OccasionIndex index, double level, PeakCharge scratch, Job job) {
        this.occasions = index.occasions();
        this.level = level;
        this.tallies = new Tallies(index, scratch);
        this.setTest = new SetTest(index, scratch);
        this.lift = new Lift(index, scratch);
        this.memory = scratch.another();
        this.job = job;
    }

    /**
     * The circles of each set, charged.
     *
     * @param completes whether each circle takes in the outsiders that have more evidence than its weakest member
     */
    public static List<List<Circle>> ofEach(
            List<? extends MemberSet> sets, Occasions all, double level, boolean completes, Job job) {
        List<List<Circle>> circles = new ArrayList<>(Collections.nCopies(sets.size(), List.of()));
        if (sets.isEmpty()) {
            return circles;
        }
        job.withTemporaryMemory(() -> {
            SetsOfPlaces places = SetsOfPlaces.of(sets, all, job);
            OccasionIndex index = all.index(places.members(), true);
            index.nodesOfCells();
            job.forEachWithScratch("confirming members", sets.size(), scratch -> {
                CircleFinder finder = new CircleFinder(index, level, scratch, job);
                return i -> {
                    List<Circle> found = finder.of(places.sets()[places.order()[i]]);
                    found = completes
                            ? found.stream()
                                    .flatMap(circle -> finder.completed(circle).stream())
                                    .toList()
                            : found;
                    job.charge(bytes(found));
                    circles.set(places.order()[i], found);
                };
            });
            return circles;
        });
        job.charge(circles.stream().mapToLong(CircleFinder::bytes).sum());
        return circles;
    }

    private static long bytes(List<Circle> circles) {
        return 32 + circles.stream().mapToLong(Circle::bytes).sum();
    }

    /** The circles of nodes that are in the order of their ids, in {@link Circle#ORDER}. */
    List<Circle> of(int[] nodes) {
        memory.cover((long) BYTES_PER_MEMBER * nodes.length);
        List<Circle> found = new ArrayList<>();
        Deque<int[]> waiting = new ArrayDeque<>(List.of(nodes));
        while (!waiting.isEmpty()) {
            Supported supported = dropFailing(waiting.pop());
            List<int[]> parts = supported.members.length == 0 ? List.of() : parts(supported.members);
            if (parts.size() == 1 && parts.get(0).length < supported.members.length) {
                waiting.add(parts.get(0));
                waiting.add(where(supported.members, i -> Arrays.binarySearch(parts.get(0), supported.members[i]) < 0));
            } else if (parts.size() > 1) {
                waiting.addAll(parts);
            } else if (supported.members.length > 0) {
                judge(supported, found, waiting);
            }
        }
        found.sort(Circle.ORDER);
        return found;
    }

    /** Members that all pass against each other, with their records. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Supported(int[] members, NodeRecord[] records) {}

    /** Step 1. */
    private Supported dropFailing(int[] nodes) {
        int[] members = nodes;
        while (members.length > 1) {
            job.checkpoint();
            NodeRecord[] records = measure(members);
            int[] failing = IntStream.range(0, records.length)
                    .filter(i -> !passes(records[i]))
                    .toArray();
            if (failing.length == 0) {
                return new Supported(members, records);
            }
            IntArrays.mergeSort(
                    failing,
                    (one, other) ->
                            Figures.descending(records[other].evidenceInCompany(), records[one].evidenceInCompany()));
            BitSet dropped = new BitSet();
            Arrays.stream(failing, 0, Math.max(1, failing.length / FAILING_PER_DROPPED))
                    .forEach(dropped::set);
            members = where(members, i -> !dropped.get(i));
        }
        return new Supported(new int[0], new NodeRecord[0]);
    }

    private NodeRecord[] measure(int[] members) {
        IntPredicate hasOccasions = i -> members[i] != UNREAD && occasions.countOf(members[i]) > 0;
        NodeRecord[] measured = tallies.measureMembers(where(members, hasOccasions));
        NodeRecord[] records = new NodeRecord[members.length];
        for (int i = 0, next = 0; i < members.length; i++) {
            records[i] = hasOccasions.test(i) ? measured[next++] : NodeRecord.NONE;
        }
        return records;
    }

    private boolean passes(NodeRecord record) {
        return record.pValue(occasions.activeNodes()) <= level;
    }

    /**
     * Step 2: the parts of several members that hang together. Two standing pairs that have nothing to do with each other
     * both pass step 1. A part that did not grow in a round has been tried by all members, and is not tried again.
     */
    private List<int[]> parts(int[] members) {
        DisjointSets joined = new DisjointSets(members.length);
        List<int[]> grown =
                IntStream.range(0, members.length).mapToObj(i -> new int[] {i}).toList();
        List<int[]> parts = grown;
        while (!grown.isEmpty()) {
            int count = parts.size();
            BitSet hasGrown = new BitSet();
            for (int[] part : grown) {
                int joins = joinThoseThatPass(members, part, joined);
                hasGrown.set(part[0], joins > 0);
                count -= joins;
                if (count == 1) {
                    return List.of(members);
                }
            }
            parts = joined.sets();
            grown = parts.stream()
                    .filter(part -> Arrays.stream(part).anyMatch(hasGrown::get))
                    .toList();
        }
        return parts.stream()
                .filter(part -> part.length > 1)
                .map(part -> at(members, part))
                .toList();
    }

    /** Joins to a part, which is given by its indexes, the other parts that have a member that passes against it. Returns how many. */
    private int joinThoseThatPass(int[] members, int[] part, DisjointSets joined) {
        job.checkpoint();
        SetTally tally = tallies.holding(at(members, part));
        int[] joins = {0};
        IntConsumer trial = i -> {
            if (joined.find(i) != joined.find(part[0]) && passes(tally.measure(members[i]))) {
                joined.join(i, part[0]);
                joins[0]++;
            }
        };
        if (tally.besideMembers() < members.length) {
            tally.forEachNeighbour((node, together) -> {
                int i = Arrays.binarySearch(members, node);
                if (i >= 0 && together > 1) {
                    trial.accept(i);
                }
            });
        } else {
            IntStream.range(0, members.length).forEach(trial);
        }
        return joins[0];
    }

    /** Steps 3 and 4. */
    private void judge(Supported supported, List<Circle> found, Deque<int[]> waiting) {
        int[] members = supported.members;
        SetTest.Outcome outcome = setTest.test(members);
        if (outcome.pValue() > level) {
            return;
        }
        SetTally tally = tallies.holding(members);
        if (tally.hasMostNodesOfItsCells()) {
            return;
        }
        double[] lifts = lift.of(
                tally, tried -> Arrays.stream(supported.records).allMatch(record -> passes(record.lifted(tried))));
        int[] passing = where(members, i -> passes(supported.records[i].lifted(lifts)));
        if (passing.length == members.length) {
            double weakest = Arrays.stream(supported.records)
                    .mapToDouble(NodeRecord::evidence)
                    .min()
                    .orElseThrow();
            found.add(new Circle(members, outcome.logPValue(), weakest));
        } else if (2 * passing.length > members.length) {
            waiting.add(passing);
        }
    }

    /** Only those that are stronger than a member are taken in. Taking in all who pass would add their honest rivals. */
    private List<Circle> completed(Circle circle) {
        SetTally tally = tallies.holding(circle.places());
        IntArrayList whole = new IntArrayList(circle.places());
        tally.forEachNeighbour((node, together) -> {
            if (together > 1 && tally.measure(node).evidence() > circle.weakestEvidence() + ROUNDING) {
                memory.cover((long) BYTES_PER_MEMBER * whole.size());
                whole.add(node);
            }
        });
        List<Circle> circles = whole.size() == circle.size()
                ? List.of()
                : of(whole.intStream().sorted().toArray());
        return circles.isEmpty() ? List.of(circle) : circles;
    }

    private static int[] where(int[] members, IntPredicate isKept) {
        int[] kept = new int[members.length];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            kept[count] = members[i];
            count += isKept.test(i) ? 1 : 0;
        }
        return count == kept.length ? members : Arrays.copyOf(kept, count);
    }

    private static int[] at(int[] members, int[] indexes) {
        int[] some = new int[indexes.length];
        Arrays.setAll(some, i -> members[indexes[i]]);
        return some;
    }
}
