package spantruss.store.session;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps that belong together, such as those for one stored set. They are handed to the session in parts, and each part
 * is made in one commit, however small the batches are.
 */
public final class SplitChange {
    /** Enough steps for all but the very largest sets, and few enough for a commit of a few megabytes. */
    public static final int LARGE_PARTS = 1000;

    private final WriteSession session;
    private final int stepsPerPart;
    private final List<Change> steps = new ArrayList<>();
    private final LongArrayList nodes = new LongArrayList();

    public SplitChange(WriteSession session, int stepsPerPart) {
        this.session = session;
        this.stepsPerPart = stepsPerPart;
    }

    /**
     * Adds a step.
     *
     * @param node the id of the member node that has to be locked first, or {@link WriteSession#NO_NODE}
     */
    public void add(long node, Change step) {
        if (steps.size() == stepsPerPart) {
            handOver();
        }
        steps.add(step);
        if (node != WriteSession.NO_NODE) {
            nodes.add(node);
        }
    }

    /** Adds the last step, and hands over what is left. */
    public void finish(Change last) {
        steps.add(last);
        handOver();
    }

    private void handOver() {
        List<Change> part = List.copyOf(steps);
        session.change(nodes.toLongArray(), part.size(), (tx, tally) -> part.forEach(step -> step.apply(tx, tally)));
        steps.clear();
        nodes.clear();
    }
}
