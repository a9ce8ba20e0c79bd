package spantruss.mining.share;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import spantruss.arrays.KeyIndex;
import spantruss.graph.Spans;
import spantruss.job.Job;

/** Lists the partners that some nodes have in given windows, with their shares. It serves one thread. */
public abstract class Partners {
    /** Takes a node, and a part of its share. The parts add up to the share; one may be negative. */
    public interface Visitor {
        void visit(int partner, double share);
    }

    private final long[] windows;
    private final int[] firstOfWindow;
    private final KeyIndex ofNodes;
    private final long inputSize;
    private final Job job;

    /**
     * Takes the entries or the items of each node. They ascend, and are numbered through all windows.
     *
     * @param firstOfWindow the number of each window's first entry or item
     */
    Partners(long[] windows, int[] firstOfWindow, KeyIndex ofNodes, long inputSize, Job job) {
        this.windows = windows;
        this.firstOfWindow = firstOfWindow;
        this.ofNodes = ofNodes;
        this.inputSize = inputSize;
        this.job = job;
    }

    /** A number of partners that takes about as much memory as the shares do. */
    public final long inputSize() {
        return inputSize;
    }

    /** Visits the node's list for each of these windows in which it has a partner. */
    public final void forEachList(int node, Spans episodes, Consumer<PartnerList> visitor) {
        int end = ofNodes.end(node);
        int to = ofNodes.first(node);
        for (int episode = 0; episode < episodes.size(); episode++) {
            int window = Arrays.binarySearch(windows, episodes.first(episode));
            for (; window < windows.length && windows[window] <= episodes.last(episode); window++) {
                job.checkpoint(16L * window);
                int from = ofNodes.seek(to, end, firstOfWindow[window]);
                to = ofNodes.seek(from, end, firstOfWindow[window + 1]);
                if (from < to) {
                    visitor.accept(new PartnerList(node, window, from, to, sizeOf(from, to)));
                }
            }
        }
    }

    abstract long sizeOf(int from, int to);

    public abstract void read(List<PartnerList> lists, Visitor visitor);
}
