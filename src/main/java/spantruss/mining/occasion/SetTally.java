package spantruss.mining.occasion;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseSet;
import spantruss.arrays.Sorted;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * The counts of a set of nodes in each cell, against which other nodes are measured. Members can join and leave in any
 * order, at a cost that depends on their own occasions only. All counts are whole numbers, so the figures for a set do not
 * depend on how it came about. One tally serves one thread.
 */
public abstract sealed class SetTally permits TieTally, StayTally {
    /** Takes a node outside the set, and how many of its occasions are beside a member's. */
    public interface NeighbourVisitor {
        void visit(int node, int together);
    }

    /** A node's cells are searched instead of read if they are this many times those that the set reaches. */
    static final int FAR_MORE = 16;

    /** One whole item or partner in {@link #theirs}. With {@code within} an item can be the set's in part. */
    static final long WHOLE = 1L << 32;

    final OccasionIndex index;
    final ComparisonCells cells;
    final DenseSet members;
    final PeakCharge memory;
    final Job job;

    /** The cells in which any occasion is a member's or beside one. */
    final DenseSet reachedCells;

    /** For each cell, how many of its occasions are the members' own. The others are <em>free</em>. */
    final int[] taken;

    /** For each cell, how many members have an occasion in it. */
    final int[] membersIn;

    /** For each level and cell, how many free occasions have that company. A level is made when it is first reached. */
    private int[][] near = new int[0][];

    /** For each level and cell, how many of its items or partners have that company, in parts of {@link #WHOLE}. */
    private long[][] theirs = new long[0][];

    /** For each cell, how many reasons it has to be in {@link #reachedCells}. */
    private final int[] reasons;

    private long besideMembers;

    // The members' occasions: all, those in cells of whose occasions they have most, and of whose nodes they are most.
    private long ownOccasions;
    private long whereMostOccasions;
    private long whereMostNodes;

    // For each node, its occasions beside the members while neighbours are listed; and the nodes that have any.
    private int[] timesBeside = new int[0];
    private int[] neighbours = timesBeside;
    private int neighbourCount;

    SetTally(OccasionIndex index, PeakCharge memory) {
        this.index = index;
        this.cells = index.all.cells;
        this.memory = memory;
        this.job = index.all.job;
        memory.another()
                .cover((12L + DenseSet.BYTES_PER_NUMBER) * cells.count()
                        + (long) DenseSet.BYTES_PER_NUMBER * index.all.nodes().size());
        this.members = new DenseSet(index.all.nodes().size());
        this.reachedCells = new DenseSet(cells.count());
        this.taken = new int[cells.count()];
        this.membersIn = new int[cells.count()];
        this.reasons = new int[cells.count()];
        addLevel();
    }

    /** Updates {@link #addNear} and {@link #addTheirs} for a node that joins (1) or leaves (-1). It is not among the members meanwhile. */
    abstract void changeCompany(int node, int sign);

    /** Adds to {@code byLevel} how many occasions of a node outside the set have each company. */
    abstract void countTogether(int node, int[] byLevel);

    /** Gives each free occasion that is beside a member to {@link #countBeside}. */
    abstract void listBeside();

    /** How many members the occasion is beside, apart from its own node. */
    public abstract int companyAt(int occasion);

    /** How many companies are counted against this set. */
    abstract int levels();

    public final int size() {
        return members.size();
    }

    public final boolean contains(int node) {
        return members.contains(node);
    }

    /** The members, in no order. */
    public final int[] members() {
        return members.stream().toArray();
    }

    /** Adds a node that has an occasion. */
    public final void add(int node) {
        change(node, 1);
        members.add(node);
    }

    public final void remove(int node) {
        members.remove(node);
        change(node, -1);
    }

    private void change(int node, int sign) {
        int end = index.measured.end(node);
        for (int from = index.measured.first(node), to = from; from < end; from = to) {
            job.checkpoint(from);
            to = Sorted.endOfRun(index.cells, from, end);
            int cell = index.cells[from];
            countWhereMost(cell, -1);
            taken[cell] += sign * (to - from);
            membersIn[cell] += sign;
            countWhereMost(cell, 1);
            reach(cell, sign);
        }
        ownOccasions += (long) sign * index.all.countOf(node);
        changeCompany(node, sign);
    }

    private void countWhereMost(int cell, int sign) {
        whereMostOccasions += 2L * taken[cell] > cells.size(cell) ? sign * taken[cell] : 0;
        whereMostNodes += 2 * membersIn[cell] > cells.nodes(cell) ? sign * taken[cell] : 0;
    }

    final void reach(int cell, int sign) {
        reasons[cell] += sign;
        if (reasons[cell] == 0) {
            reachedCells.remove(cell);
        } else if (sign > 0 && reasons[cell] == 1) {
            reachedCells.add(cell);
        }
    }

    final int levelsMade() {
        return near.length;
    }

    final void addLevel() {
        memory.another().cover(12L * cells.count());
        near = Arrays.copyOf(near, near.length + 1);
        theirs = Arrays.copyOf(theirs, near.length);
        near[near.length - 1] = new int[cells.count()];
        theirs[near.length - 1] = new long[cells.count()];
    }

    final void addNear(int level, int cell, int occasions) {
        near[level][cell] += occasions;
        besideMembers += level == 0 ? occasions : 0;
    }

    final void addTheirs(int level, int cell, long parts) {
        theirs[level][cell] += parts;
    }

    /** How many occasions of other nodes are beside a member's. */
    public final long besideMembers() {
        return besideMembers;
    }

    /** Whether most of the members' occasions lie in cells of whose occasions they have most. */
    public final boolean hasMostOccasionsOfItsCells() {
        return 2 * whereMostOccasions > ownOccasions;
    }

    /** Whether most of the members' occasions lie in cells of whose nodes they are most. */
    public final boolean hasMostNodesOfItsCells() {
        return 2 * whereMostNodes > ownOccasions;
    }

    /** Measures a member against the other members. */
    public final NodeRecord measureMember(int member) {
        remove(member);
        NodeRecord record = measure(member);
        add(member);
        return record;
    }

    /** Measures a node outside the set. With direct ties, it must be one that may join the set. */
    public final NodeRecord measure(int node) {
        int[] together = new int[levels()];
        countTogether(node, together);
        return requireNonNull(record(node, together, Double.POSITIVE_INFINITY));
    }

    /**
     * Measures any node outside the set, given how many of its occasions are beside a member's. It may give up and return
     * null as soon as the evidence is sure to be below {@code least}.
     */
    public final @Nullable NodeRecord measureNeighbour(int node, int together, double least) {
        if (levels() > 1) {
            return measure(node);
        }
        // The evidence is at most x ln(x / e), so it is too low once e has passed this. The margin covers rounding.
        return record(
                node,
                new int[] {together},
                least <= 0 ? Double.POSITIVE_INFINITY : together * Math.exp((1e-5 - least) / together));
    }

    /** The x / e in company 1 of a node outside the set, given its x. It gives up and returns 0 once that is sure to be below {@code least}. */
    final double ratioAbove(double least, int node, int together) {
        NodeRecord record = record(node, new int[] {together}, together / least);
        return record == null ? 0 : record.ratio(0);
    }

    /** The cells are always added up in ascending order, so the last digits do not depend on how they were found. */
    private @Nullable NodeRecord record(int node, int[] together, double mostExpected) {
        double[] dealt = new double[together.length];
        double[] spreadEvenly = new double[together.length];
        int from = index.measured.first(node);
        int end = index.measured.end(node);
        if (Math.min(end - from, cells.count()) > (long) FAR_MORE * reachedCells.size()) {
            for (int cell : reachedCells.stream().sorted().toArray()) {
                from = Sorted.firstAtLeast(index.cells, from, end, cell);
                if (from < end && index.cells[from] == cell) {
                    expect(cell, Sorted.endOfRun(index.cells, from, end) - from, dealt, spreadEvenly);
                }
            }
        } else {
            for (int to = from; from < end && dealt[0] <= mostExpected; from = to) {
                job.checkpoint(from);
                to = Sorted.endOfRun(index.cells, from, end);
                if (reasons[index.cells[from]] > 0) {
                    expect(index.cells[from], to - from, dealt, spreadEvenly);
                }
            }
        }
        for (int level = 0; level < dealt.length; level++) {
            dealt[level] = Math.max(dealt[level], spreadEvenly[level]);
        }
        return dealt[0] > mostExpected ? null : new NodeRecord(index.all.countOf(node), together, dealt);
    }

    /**
     * Adds what luck gives a node with so many occasions in the cell, in two ways. In the first, its occasions are dealt
     * out among the free ones. But a node that is nearly everywhere has each item or partner only once, however large that
     * is. So in the second, the more of the counterparts it has, the closer its chance is to the share that are the set's.
     */
    private void expect(int cell, int count, double[] dealt, double[] spreadEvenly) {
        double perFree = (double) count / (cells.size(cell) - taken[cell]);
        double counterparts = cells.counterparts(cell);
        double spread = count >= counterparts ? 1 : count / counterparts;
        double perTheirs = spread * count / (counterparts * WHOLE);
        for (int level = 0; level < Math.min(dealt.length, near.length); level++) {
            double drawn = perFree * near[level][cell];
            dealt[level] += drawn;
            spreadEvenly[level] += (1 - spread) * drawn + perTheirs * (double) theirs[level][cell];
        }
    }

    /** The most that luck can give one occasion in the cell for the company of this level. */
    final double highestChance(int level, int cell) {
        int free = cells.size(cell) - taken[cell];
        return level >= near.length || free == 0
                ? 0
                : Math.max(
                        (double) near[level][cell] / free,
                        (double) theirs[level][cell] / WHOLE / cells.counterparts(cell));
    }

    /** Visits the nodes outside the set that have an occasion beside a member's. The visitor must not change the set. */
    public final void forEachNeighbour(NeighbourVisitor visitor) {
        if (timesBeside.length == 0) {
            memory.another().cover(8L * index.all.nodes().size());
            timesBeside = new int[index.all.nodes().size()];
            neighbours = new int[timesBeside.length];
        }
        listBeside();
        for (; neighbourCount > 0; neighbourCount--) {
            job.checkpoint(neighbourCount);
            int node = neighbours[neighbourCount - 1];
            visitor.visit(node, timesBeside[node]);
            timesBeside[node] = 0;
        }
    }

    /** Counts occasions that are beside a member's, unless they are a member's. */
    final void countBeside(int node, int occasions) {
        if (!members.contains(node)) {
            if (timesBeside[node] == 0) {
                neighbours[neighbourCount++] = node;
            }
            timesBeside[node] += occasions;
        }
    }
}
