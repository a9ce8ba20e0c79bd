package spantruss.peeling;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.graph.TemporalGraph;
import spantruss.job.Job;

/**
 * A subgraph as parallel arrays, indexed by edge: the edge's two nodes (its tail and head), its run and its end. The
 * nodes have their own numbers from 0, not those of the temporal graph, so that arrays indexed by node stay small.
 *
 * <p>The edges are sorted by descending end. The edges that last to a given rank are therefore the first ones, and
 * {@link #lastingTo} copies nothing.
 */
public final class EdgeList implements Subgraph {
    /**
     * The memory that peeling a list may need at once, for each of the list's edges. It covers the list and its copies,
     * the {@link Adjacency}, the arrays of {@link WeakestFirst} and the {@link BitMatrix}. It is charged once, when
     * {@link EdgeListExtractor} makes the list, so the classes that peel do not charge for their own arrays.
     */
    public static final int WORKING_BYTES_PER_EDGE = 112;

    final int nodeBound;
    final int[] tail;
    final int[] head;
    final Job job;
    private final int size;
    private final int[] run;
    private final int[] end;
    private int @Nullable [] degree;

    EdgeList(int nodeBound, int size, int[] tail, int[] head, int[] run, int[] end, Job job) {
        this.nodeBound = nodeBound;
        this.size = size;
        this.tail = tail;
        this.head = head;
        this.run = run;
        this.end = end;
        this.job = job;
    }

    /**
     * The length of an array indexed by node. It may be more than {@link #nodeCount}, since some numbers may have no
     * edge.
     */
    public int nodeBound() {
        return nodeBound;
    }

    public int run(int edge) {
        return run[edge];
    }

    public int end(int edge) {
        return end[edge];
    }

    public int tail(int edge) {
        return tail[edge];
    }

    public int head(int edge) {
        return head[edge];
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public int edgeCount() {
        return size;
    }

    @Override
    public int nodeCount() {
        int count = 0;
        for (int d : degrees()) {
            count += d > 0 ? 1 : 0;
        }
        return count;
    }

    @Override
    public int earliestEnd() {
        return end[size - 1];
    }

    @Override
    public int endLimit() {
        return end[0];
    }

    @Override
    public int coreLimit() {
        return SparseCore.limit(degrees());
    }

    @Override
    public boolean hasRun(IntPredicate wanted) {
        return IntStream.range(0, size).anyMatch(edge -> wanted.test(run[edge]));
    }

    @Override
    public EdgeList lastingTo(int rank) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end[middle] >= rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return prefix(low);
    }

    /** A list of the first {@code count} edges, which shares this list's arrays and node numbers. */
    private EdgeList prefix(int count) {
        return count == size ? this : new EdgeList(nodeBound, count, tail, head, run, end, job);
    }

    @Override
    public Subgraph core(int minDegree) {
        job.checkpoint();
        if (size < Subgraph.leastEdges(minDegree)) {
            return prefix(0);
        }
        if (BitRows.suits(this)) {
            return BitRows.of(this).core(minDegree);
        }
        EdgeList core = minDegree <= 1 ? this : SparseCore.of(this, minDegree);
        return BitRows.suits(core) ? BitRows.of(core) : core;
    }

    @Override
    public Subgraph truss(int k) {
        // Each node of a k-truss has at least k - 1 neighbours, so the (k - 1)-core, which is far cheaper to find,
        // contains the whole truss.
        Subgraph core = core(k - 1);
        return core instanceof EdgeList sparse ? sparse.peelToTruss(k) : core.truss(k);
    }

    EdgeList peelToTruss(int k) {
        if (k <= 2 || isEmpty()) {
            return this;
        }
        Adjacency adjacency = new Adjacency(this);
        int[] trussness = TrussDecomposition.upTo(k, adjacency, adjacency.supports());
        return where(edge -> trussness[edge] >= k);
    }

    @Override
    public EdgeList edges() {
        return this;
    }

    public EdgeList where(IntPredicate keep) {
        int[] kept = new int[size];
        int count = 0;
        for (int edge = 0; edge < size; edge++) {
            kept[count] = edge;
            count += keep.test(edge) ? 1 : 0;
        }
        return count == size ? this : select(kept, 0, count, new int[nodeBound]);
    }

    /**
     * Makes one list for each wanted key, of the edges that have that key, and hands the list and the key to the sink.
     *
     * @param keys one non-negative key for each edge
     */
    void forEachPart(int[] keys, IntPredicate wanted, ObjIntConsumer<EdgeList> sink) {
        int keyBound = 0;
        for (int key : keys) {
            keyBound = Math.max(keyBound, key + 1);
        }
        int[] next = new int[keyBound + 1];
        for (int key : keys) {
            next[key + 1]++;
        }
        for (int key = 0; key < keyBound; key++) {
            next[key + 1] += next[key];
        }
        int[] byKey = new int[size];
        for (int edge = 0; edge < size; edge++) {
            byKey[next[keys[edge]]++] = edge;
        }
        int[] newNumbers = new int[nodeBound];
        for (int key = 0; key < keyBound; key++) {
            if (wanted.test(key)) {
                job.checkpoint();
                sink.accept(select(byKey, key == 0 ? 0 : next[key - 1], next[key], newNumbers), key);
            }
        }
    }

    /**
     * Copies the edges listed in {@code chosen[from..to)}, which must ascend, into a list with new node numbers.
     *
     * @param newNumbers scratch space with an entry for each node, all zero before and after. The caller supplies it so
     *     that many small selections from a large graph need not each allocate one.
     */
    EdgeList select(int[] chosen, int from, int to, int[] newNumbers) {
        int count = to - from;
        int[] newTail = new int[count];
        int[] newHead = new int[count];
        int[] newRun = new int[count];
        int[] newEnd = new int[count];
        int[] numbered = new int[(int) Math.min(nodeBound, 2L * count)];
        int nodes = 0;
        for (int i = 0; i < count; i++) {
            int edge = chosen[from + i];
            nodes = assignNumber(tail[edge], newNumbers, numbered, nodes);
            nodes = assignNumber(head[edge], newNumbers, numbered, nodes);
            newTail[i] = newNumbers[tail[edge]] - 1;
            newHead[i] = newNumbers[head[edge]] - 1;
            newRun[i] = run[edge];
            newEnd[i] = end[edge];
        }
        for (int i = 0; i < nodes; i++) {
            newNumbers[numbered[i]] = 0;
        }
        EdgeList selected = new EdgeList(nodes, count, newTail, newHead, newRun, newEnd, job);
        assert selected.endsDescend() : "edges must be chosen in their own order";
        return selected;
    }

    /**
     * Gives the node the next new number unless it has one, and returns how many nodes have one now. {@code newNumbers}
     * holds the number plus one, and {@code numbered} lists the nodes so that their entries can be cleared afterwards.
     */
    static int assignNumber(int node, int[] newNumbers, int[] numbered, int count) {
        if (newNumbers[node] != 0) {
            return count;
        }
        numbered[count] = node;
        newNumbers[node] = count + 1;
        return count + 1;
    }

    /** The degree of each node. The array is shared: copy it to change it. */
    int[] degrees() {
        if (degree == null) {
            int[] counted = new int[nodeBound];
            for (int edge = 0; edge < size; edge++) {
                counted[tail[edge]]++;
                counted[head[edge]]++;
            }
            degree = counted;
        }
        return degree;
    }

    /** The nodes that have an edge, by their numbers in the temporal graph, ascending. */
    public int[] nodesIn(TemporalGraph graph) {
        int[] numbers = new int[nodeBound];
        Arrays.fill(numbers, -1);
        for (int edge = 0; edge < size; edge++) {
            if (numbers[tail[edge]] < 0 || numbers[head[edge]] < 0) {
                numbers[tail[edge]] = Pairs.high(graph.pair(run[edge]));
                numbers[head[edge]] = Pairs.low(graph.pair(run[edge]));
            }
        }
        int count = keepNonNegative(numbers);
        RadixSort.sortInPlace(numbers, count, job);
        return Arrays.copyOf(numbers, count);
    }

    /** Moves the numbers that are not negative to the front, and returns how many they are. */
    private static int keepNonNegative(int[] numbers) {
        int count = 0;
        for (int number : numbers) {
            if (number >= 0) {
                numbers[count++] = number;
            }
        }
        return count;
    }

    public Job job() {
        return job;
    }

    /** Whether the edges are in the order that {@link #lastingTo} and {@link #earliestEnd} rely on. */
    boolean endsDescend() {
        return IntStream.range(1, size).allMatch(edge -> end[edge - 1] >= end[edge]);
    }
}
