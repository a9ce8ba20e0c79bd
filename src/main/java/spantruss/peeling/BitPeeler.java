package spantruss.peeling;

import java.util.Arrays;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;

/**
 * Peels bit rows down to a k-truss. It keeps no supports: each round counts again the edges of those nodes that have
 * lost an edge, weakest node first, so that a graph without a truss collapses early.
 */
final class BitPeeler {
    /** Rounds may spend this many times m^1.5 steps; a graph that sheds one edge a round would need far more. */
    private static final int BUDGET_FACTOR = 8;

    private final int k;
    private final int words;
    private final Job job;
    private final long[] alive;
    private final int[] degree;
    private final long[] dirty;
    private final long[] unchecked;
    private final int[] dying;
    private long[] rows;
    private boolean ownsRows;
    private int aliveCount;
    private long work;

    /** Starts from a (k-1)-core. The arguments are left as they are. */
    BitPeeler(long[] rows, long[] alive, int[] degree, int k, Job job) {
        this.k = k;
        this.words = alive.length;
        this.job = job;
        this.rows = rows;
        this.alive = alive.clone();
        this.degree = degree.clone();
        this.dirty = alive.clone();
        this.unchecked = new long[words];
        for (long word : alive) {
            aliveCount += Long.bitCount(word);
        }
        this.dying = new int[aliveCount];
    }

    long[] rows() {
        return rows;
    }

    long[] alive() {
        return alive;
    }

    int[] degrees() {
        return degree;
    }

    /** Returns false when it gave up; what remains then still contains the truss. */
    boolean peel(int edgeCount) {
        double budget = BUDGET_FACTOR * (edgeCount * Math.sqrt(edgeCount) + 1024);
        long[] byDegree = new long[aliveCount];
        long[] row = new long[words];
        while (work <= budget) {
            int count = 0;
            int minDegree = Integer.MAX_VALUE;
            for (int word = 0; word < words; word++) {
                for (long bits = alive[word]; bits != 0; bits &= bits - 1) {
                    int node = word << 6 | Long.numberOfTrailingZeros(bits);
                    minDegree = Math.min(minDegree, degree[node]);
                    if ((dirty[word] & 1L << node) != 0) {
                        byDegree[count++] = Pairs.of(degree[node], node);
                    }
                }
            }
            if (count == 0 || mustShareEnough(minDegree, minDegree)) {
                return true;
            }
            RadixSort.sortInPlace(byDegree, count, job);
            Arrays.fill(dirty, 0);
            System.arraycopy(alive, 0, unchecked, 0, words);
            work += aliveCount;
            for (int i = 0; i < count && aliveCount > 0; i++) {
                check(Pairs.low(byDegree[i]), row);
            }
        }
        return false;
    }

    // Two sets of neighbours among the live nodes overlap by at least this much, which makes near-cliques free.
    private boolean mustShareEnough(int degreeOfOne, int degreeOfOther) {
        return degreeOfOne + degreeOfOther - aliveCount >= k - 2;
    }

    private void check(int node, long[] row) {
        unchecked[node >>> 6] &= ~(1L << node);
        if (degree[node] == 0 || mustShareEnough(degree[node], k - 1)) {
            return;
        }
        job.checkpoint();
        work += (long) degree[node] * words;
        int base = node * words;
        for (int i = 0; i < words; i++) {
            row[i] = rows[base + i] & alive[i];
        }
        for (int word = 0; word < words; word++) {
            for (long bits = row[word] & unchecked[word]; bits != 0; bits &= bits - 1) {
                int other = word << 6 | Long.numberOfTrailingZeros(bits);
                if (degree[other] > 0 && !mustShareEnough(degree[node], degree[other]) && shared(row, other) < k - 2) {
                    row[word] &= ~(1L << other);
                    removeEdge(node, other);
                    if (degree[node] == 0) {
                        return;
                    }
                }
            }
        }
    }

    // The row may still show nodes that died during this check. That only overcounts, and their deaths made the
    // row's node dirty, so it is counted again.
    private int shared(long[] row, int other) {
        long[] all = rows;
        int base = other * words;
        int count = 0;
        for (int i = 0; i < row.length; i++) {
            count += Long.bitCount(row[i] & all[base + i]);
        }
        return count;
    }

    private void removeEdge(int node, int other) {
        if (!ownsRows) {
            rows = rows.clone();
            ownsRows = true;
        }
        rows[node * words + (other >>> 6)] &= ~(1L << other);
        rows[other * words + (node >>> 6)] &= ~(1L << node);
        int waiting = loseNeighbour(other, loseNeighbour(node, 0));
        while (waiting > 0) {
            int dead = dying[--waiting];
            for (int word = 0; word < words; word++) {
                for (long bits = rows[dead * words + word] & alive[word]; bits != 0; bits &= bits - 1) {
                    waiting = loseNeighbour(word << 6 | Long.numberOfTrailingZeros(bits), waiting);
                }
            }
            if (aliveCount < k) {
                Arrays.fill(alive, 0);
                Arrays.fill(degree, 0);
                aliveCount = 0;
                return;
            }
        }
    }

    private int loseNeighbour(int node, int waiting) {
        dirty[node >>> 6] |= 1L << node;
        if (--degree[node] >= k - 1) {
            return waiting;
        }
        degree[node] = 0;
        alive[node >>> 6] &= ~(1L << node);
        aliveCount--;
        dying[waiting] = node;
        return waiting + 1;
    }
}
