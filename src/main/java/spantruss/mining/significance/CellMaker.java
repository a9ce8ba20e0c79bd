package spantruss.mining.significance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.RadixSort;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/**
 * Divides the occasions that start in one window into cells. One maker serves one thread.
 *
 * <p>The caller says which occasions are <em>alike</em> in kind and length. Each such lot is then divided by how popular
 * the counterparts are, so that a liking for what is popular is no evidence. A counterpart's <em>class</em> is the number
 * of binary digits in its count of occasions. From the most popular class down, classes are joined into a <em>band</em>
 * until it holds enough nodes, so that a small ring never has a cell to itself.
 */
final class CellMaker {
    private static final int LEAST_NODES_OF_A_BAND = 20;
    private static final int CLASSES = Integer.SIZE;

    /** An occasion's entries in the arrays and lists below, while they grow. */
    private static final int BYTES_PER_OCCASION = 104;

    private final Cells cells;
    private final int counterpartsOfOneChoice;
    private final RadixSort sort;
    private final PeakCharge memory;
    private final Job job;

    /**
     * For each node or counterpart, the small number that it has in the window, from 1; or 0. The arrays below go by those
     * numbers, and so stay in the processor's cache. A node and an item may share a number, as each has its own array.
     */
    private final int[] numberInWindow;

    private final IntArrayList numbered = new IntArrayList();

    /** The numbers that {@link #renumber} has just looked up. */
    private final int[] known = new int[256];

    /** For each counterpart, its occasions in the window. The count is negated while the current lot has seen it. */
    private int[] popularity = new int[0];

    /** For each node, one bit for each class in which it has an occasion in the current lot. */
    private int[] classesOfNode = popularity;

    // The occasions of the window.
    private int[] nodes = new int[0];
    private int[] counterparts = nodes;
    private int[] cellOf = nodes;
    private long[] lots = new long[0];
    private int size;
    private boolean hasSeveralLots;

    // The current lot.
    private final IntArrayList distinctNodes = new IntArrayList();
    private final IntArrayList distinctCounterparts = new IntArrayList();
    private final int[] sizeOfClass = new int[CLASSES];
    private final int[] counterpartsOfClass = new int[CLASSES];
    private final int[] cellOfClass = new int[CLASSES];

    // The cells of the window so far.
    private final IntArrayList cellSizes = new IntArrayList();
    private final IntArrayList cellCounterparts = new IntArrayList();

    /** {@code counterpartsOfOneChoice} is how many counterparts a single item or pair makes: 1 or 2. */
    CellMaker(
            Cells cells,
            int nodeCount,
            int counterpartCount,
            int counterpartsOfOneChoice,
            PeakCharge scratch,
            Job job) {
        scratch.another().cover(4L * Math.max(nodeCount, counterpartCount));
        this.cells = cells;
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
            lots = new long[capacity];
            popularity = new int[(int) Math.min(numberInWindow.length, 2L * capacity) + 1];
            classesOfNode = new int[popularity.length];
        }
        size = 0;
        hasSeveralLots = false;
    }

    /** Adds an occasion. Occasions are alike if they have the same {@code lot}, which must not be negative. */
    void add(int node, int counterpart, long lot) {
        nodes[size] = node;
        counterparts[size] = counterpart;
        lots[size++] = lot;
        hasSeveralLots |= lot != lots[0];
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

    /** Returns the cell of each occasion, in the order in which they were added. The array is valid until the next window. */
    int[] finishWindow(long window) {
        renumber(nodes);
        renumber(counterparts);
        int choices = 0;
        for (int i = 0; i < size; i++) {
            job.checkpoint(i);
            choices += popularity[counterparts[i]]++ == 0 ? 1 : 0;
        }
        cellSizes.clear();
        cellCounterparts.clear();
        if (hasSeveralLots) {
            int[] order = sort.order(size, i -> lots[i]);
            for (int from = 0, to = 0; from < size; from = to) {
                while (to < size && lots[order[to]] == lots[order[from]]) {
                    to++;
                }
                divideLot(order, from, to);
            }
        } else {
            divideLot(null, 0, size);
        }
        long withoutChoice = 0;
        for (int cell = 0; cell < cellSizes.size() && choices > counterpartsOfOneChoice; cell++) {
            withoutChoice += cellCounterparts.getInt(cell) <= counterpartsOfOneChoice ? cellSizes.getInt(cell) : 0;
        }
        int firstCell = cells.add(window, cellSizes, cellCounterparts, withoutChoice);
        for (int i = 0; i < size; i++) {
            cellOf[i] += firstCell;
        }
        Arrays.fill(popularity, 0, numbered.size() + 1, 0);
        while (!numbered.isEmpty()) {
            numberInWindow[numbered.popInt()] = 0;
        }
        return cellOf;
    }

    /** Gives cells to the occasions at {@code [from, to)} of the order, or to all if that is null. */
    private void divideLot(int @Nullable [] order, int from, int to) {
        int classes = 0;
        for (int position = from; position < to; position++) {
            job.checkpoint(position);
            int i = order == null ? position : order[position];
            int count = popularity[counterparts[i]];
            int itsClass = RadixSort.bitsFor(Math.abs(count));
            if (count > 0) {
                popularity[counterparts[i]] = -count;
                distinctCounterparts.add(counterparts[i]);
                counterpartsOfClass[itsClass]++;
            }
            if (classesOfNode[nodes[i]] == 0) {
                distinctNodes.add(nodes[i]);
            }
            classesOfNode[nodes[i]] |= 1 << itsClass;
            classes |= 1 << itsClass;
            sizeOfClass[itsClass]++;
            cellOf[i] = itsClass;
        }
        makeBands(classes);
        for (int position = from; position < to; position++) {
            int i = order == null ? position : order[position];
            cellOf[i] = cellOfClass[cellOf[i]];
        }
        while (!distinctCounterparts.isEmpty()) {
            popularity[distinctCounterparts.popInt()] *= -1;
        }
    }

    private void makeBands(int classes) {
        // From here on the list holds each node's classes in place of the node, so that counting reads no other array.
        int[] classesOfNodes = distinctNodes.elements();
        int nodeCount = distinctNodes.size();
        for (int i = 0; i < nodeCount; i++) {
            int node = classesOfNodes[i];
            classesOfNodes[i] = classesOfNode[node];
            classesOfNode[node] = 0;
        }
        int band = 0;
        for (int left = classes; left != 0; left ^= Integer.highestOneBit(left)) {
            int next = CLASSES - 1 - Integer.numberOfLeadingZeros(left);
            if (band == 0) {
                cellSizes.add(0);
                cellCounterparts.add(0);
            }
            band |= 1 << next;
            int cell = cellSizes.size() - 1;
            cellOfClass[next] = cell;
            cellSizes.elements()[cell] += sizeOfClass[next];
            cellCounterparts.elements()[cell] += counterpartsOfClass[next];
            sizeOfClass[next] = 0;
            counterpartsOfClass[next] = 0;
            long inBand = 0;
            for (int i = 0; i < nodeCount; i++) {
                inBand += (classesOfNodes[i] & band) == 0 ? 0 : 1;
            }
            band = inBand >= LEAST_NODES_OF_A_BAND && 4 * inBand >= nodeCount ? 0 : band;
        }
        distinctNodes.clear();
    }
}
