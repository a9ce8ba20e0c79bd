package spantruss.mining.occasion;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Divides the occasions that start in one window into cells. One maker serves one thread.
 *
 * <p>The caller says which occasions are alike in kind and length. Those are then divided by how popular the counterparts
 * are, so that a liking for what is popular is no evidence. A counterpart's <em>class</em> is the number of binary digits
 * in its count of occasions. From the most popular class down, classes are joined into a cell until that is spread over
 * enough nodes, so that a ring never has a cell to itself.
 */
final class CellMaker {
    private static final int LEAST_NODES_OF_A_CELL = 20;
    private static final int CLASSES = Integer.SIZE;

    /** An occasion's entries in the arrays and lists below, while they grow. */
    private static final int BYTES_PER_OCCASION = 120;

    private final int counterpartsOfOneChoice;
    private final RadixSort sort;
    private final PeakCharge memory;
    private final Job job;

    /**
     * For each node or counterpart, the small number that it has in the window, from 1; or 0. The arrays below go by those
     * numbers, and so stay in the processor's cache. A node and an item may share a number, as each has its own arrays.
     */
    private final int[] numberInWindow;

    private final IntArrayList numbered = new IntArrayList();

    /** The numbers that {@link #renumber} has just looked up. */
    private final int[] known = new int[256];

    // The occasions of the window. Until an occasion has its cell, cellOf holds what its class is worked out from.
    private int[] nodes = new int[0];
    private int[] counterparts = nodes;
    private int[] cellOf = nodes;
    private long[] likenesses = new long[0];
    private int size;
    private boolean areAllAlike;

    /** The occasions that are being divided, from the most popular class down. */
    private int[] byClass = nodes;

    private final int[] endOfClass = new int[CLASSES];

    // Counting distinct nodes or counterparts takes a new stamp, and puts it on each one that is seen. So nothing has
    // to be cleared between two counts. A node's stamp is packed with its number of occasions since it was stamped.
    private long[] ofNode = new long[0];
    private int[] ofCounterpart = nodes;
    private int stamp;

    /** The figures of the window's cells so far, as in {@link ComparisonCells.OfWindow}. */
    private final IntArrayList figures = new IntArrayList();

    /** {@code counterpartsOfOneChoice} is how many counterparts a single item or pair makes: 1 or 2. */
    CellMaker(int nodeCount, int counterpartCount, int counterpartsOfOneChoice, PeakCharge scratch, Job job) {
        scratch.another().cover(4L * Math.max(nodeCount, counterpartCount));
        this.counterpartsOfOneChoice = counterpartsOfOneChoice;
        this.sort = new RadixSort(scratch.another(), job);
        this.memory = scratch.another();
        this.job = job;
        this.numberInWindow = new int[Math.max(nodeCount, counterpartCount)];
    }

    /** Starts a window that will have this many occasions. */
    void beginWindow(int occasions) {
        if (nodes.length < occasions) {
            int capacity = (int) Math.min(Integer.MAX_VALUE - 8, occasions + occasions / 4L);
            memory.cover((long) BYTES_PER_OCCASION * occasions);
            nodes = new int[capacity];
            counterparts = new int[capacity];
            cellOf = new int[capacity];
            byClass = new int[capacity];
            likenesses = new long[capacity];
            ofCounterpart = new int[(int) Math.min(numberInWindow.length, 2L * capacity) + 1];
            ofNode = new long[ofCounterpart.length];
        }
        size = 0;
        areAllAlike = true;
    }

    /**
     * Adds an occasion.
     *
     * @param likeness the same for occasions that are alike, and not negative
     * @param stillThere how many stays at the item began in earlier windows and go on, as they add to its popularity
     */
    void add(int node, int counterpart, long likeness, int stillThere) {
        nodes[size] = node;
        counterparts[size] = counterpart;
        cellOf[size] = stillThere;
        likenesses[size++] = likeness;
        areAllAlike &= likeness == likenesses[0];
    }

    /** The cell of an occasion, counted from the first of its window. Call it after {@link #finishWindow}. */
    int cellOf(int index) {
        return cellOf[index];
    }

    /** Makes the cells, and returns them charged. */
    ComparisonCells.OfWindow finishWindow() {
        renumber(nodes);
        renumber(counterparts);
        int choices = findClasses();
        figures.clear();
        int[] order = areAllAlike ? null : sort.order(size, i -> likenesses[i]);
        for (int from = 0, to = 0; from < size; from = to) {
            to = order == null ? size : from;
            while (order != null && to < size && likenesses[order[to]] == likenesses[order[from]]) {
                to++;
            }
            divide(order, from, to);
        }
        long withoutChoice = 0;
        for (int i = 0;
                i < figures.size() && choices > counterpartsOfOneChoice;
                i += ComparisonCells.OfWindow.FIGURES_PER_CELL) {
            withoutChoice += figures.getInt(i + 1) <= counterpartsOfOneChoice ? figures.getInt(i) : 0;
        }
        Arrays.fill(ofCounterpart, 0, numbered.size() + 1, 0);
        Arrays.fill(ofNode, 0, numbered.size() + 1, 0);
        stamp = 0;
        while (!numbered.isEmpty()) {
            numberInWindow[numbered.popInt()] = 0;
        }
        job.charge(ComparisonCells.OfWindow.bytes(cellCount()));
        return new ComparisonCells.OfWindow(figures.toIntArray(), withoutChoice);
    }

    private int cellCount() {
        return figures.size() / ComparisonCells.OfWindow.FIGURES_PER_CELL;
    }

    /**
     * Replaces each node or item by its number in the window. All are looked up before any is added, which lets the
     * processor wait for several cache misses at once.
     */
    private void renumber(int[] nodesOrItems) {
        for (int from = 0; from < size; from += known.length) {
            job.checkpoint(from);
            int count = Math.min(known.length, size - from);
            for (int i = 0; i < count; i++) {
                known[i] = numberInWindow[nodesOrItems[from + i]];
            }
            for (int i = 0; i < count; i++) {
                nodesOrItems[from + i] = known[i] == 0 ? number(nodesOrItems[from + i]) : known[i];
            }
        }
    }

    private int number(int nodeOrItem) {
        if (numberInWindow[nodeOrItem] == 0) {
            numbered.add(nodeOrItem);
            numberInWindow[nodeOrItem] = numbered.size();
        }
        return numberInWindow[nodeOrItem];
    }

    /** Puts the class of each occasion into {@link #cellOf}, and returns how many distinct counterparts there are. */
    private int findClasses() {
        int[] popularity = ofCounterpart;
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            distinct += popularity[counterparts[i]]++ == 0 ? 1 : 0;
        }
        job.checkpoint(size > 4096 ? 0 : 1);
        for (int i = 0; i < size; i++) {
            cellOf[i] = RadixSort.bitsFor(cellOf[i] + popularity[counterparts[i]]);
        }
        Arrays.fill(popularity, 0, numbered.size() + 1, 0);
        return distinct;
    }

    /** Gives cells to the occasions at {@code [from, to)} of the order, or to all if that is null. They are alike. */
    private void divide(int @Nullable [] order, int from, int to) {
        Arrays.fill(endOfClass, 0);
        int distinctNodes = 0;
        long seen = Pairs.of(++stamp, 0);
        for (int position = from; position < to; position++) {
            job.checkpoint(position);
            int i = order == null ? position : order[position];
            endOfClass[cellOf[i]]++;
            distinctNodes += ofNode[nodes[i]] == seen ? 0 : 1;
            ofNode[nodes[i]] = seen;
        }
        // Each class's count becomes its start, which filling then moves to its end.
        for (int itsClass = CLASSES - 1, start = 0; itsClass >= 0; itsClass--) {
            int count = endOfClass[itsClass];
            endOfClass[itsClass] = start;
            start += count;
        }
        for (int position = from; position < to; position++) {
            int i = order == null ? position : order[position];
            byClass[endOfClass[cellOf[i]]++] = i;
        }
        for (int first = 0; first < to - from; ) {
            first = makeCell(first, to - from, distinctNodes);
        }
    }

    /** Makes a cell of whole classes, from this index of {@link #byClass} on, and returns the index after it. */
    private int makeCell(int first, int count, int allNodes) {
        int cell = cellCount();
        long unseen = Pairs.of(++stamp, 0);
        int distinctNodes = 0;
        int distinctCounterparts = 0;
        long squares = 0;
        int next = first;
        do {
            for (int end = endOfClass[cellOf[byClass[next]]]; next < end; next++) {
                job.checkpoint(next + 1L);
                int i = byClass[next];
                long before = Math.max(unseen, ofNode[nodes[i]]);
                ofNode[nodes[i]] = before + 1;
                squares += 2L * Pairs.low(before) + 1;
                distinctNodes += before == unseen ? 1 : 0;
                distinctCounterparts += ofCounterpart[counterparts[i]] == stamp ? 0 : 1;
                ofCounterpart[counterparts[i]] = stamp;
                cellOf[i] = cell;
            }
        } while (next < count && !isSpreadWidely(next - first, squares, allNodes));
        figures.add(next - first);
        figures.add(distinctCounterparts);
        figures.add(distinctNodes);
        return next;
    }

    /**
     * Whether the effective number of nodes, which is the square of the occasions over the sum of each node's square, is
     * a quarter of all, and 20 at least. Ten bots with a few passers-by each then count as about ten, and not as many.
     */
    private static boolean isSpreadWidely(long occasions, long squares, int allNodes) {
        BigInteger needed =
                BigInteger.valueOf(squares).multiply(BigInteger.valueOf(Math.max(4 * LEAST_NODES_OF_A_CELL, allNodes)));
        return BigInteger.valueOf(2 * occasions).pow(2).compareTo(needed) >= 0;
    }
}
