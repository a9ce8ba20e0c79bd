package spantruss.rows;

import spantruss.graph.Spans;
import spantruss.input.Scan;
import spantruss.mining.group.Group;

/** A group without its members: all that a stored node says about it. */
public record GroupOutline(
        double surprise,
        long strength,
        long k,
        long nodeCount,
        long windows,
        Object spanStart,
        Object spanEnd,
        String activity) {
    public static GroupOutline of(Group group, Scan scan) {
        Spans episodes = group.episodes();
        return new GroupOutline(
                group.surprise(),
                group.strength(),
                group.k(),
                group.members().length,
                episodes.windowCount(),
                scan.start(episodes.firstWindow()),
                scan.start(episodes.lastWindow() + 1),
                Timeline.activity(group, scan.period()));
    }
}
