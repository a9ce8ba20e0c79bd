package spantruss.store.read;

import java.util.Optional;
import org.neo4j.graphdb.Node;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.job.RefusalException;
import spantruss.server.Server;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;

/** Reads a stored group, team or pair that a caller has given as a node. */
public final class StoredSets {
    private StoredSets() {}

    /** Whether the node is such a set, live or retired. */
    public static boolean isSet(Node node) {
        return kindOf(node).isPresent();
    }

    static Optional<NodeKind> kindOf(Node node) {
        return NodeKind.OF_SETS.stream().filter(kind -> kind.isOfKind(node)).findFirst();
    }

    /**
     * The ids of its members, or of its last ones if it has retired. It fails the call if none is left, or if a write of its
     * result is under way, since the links may then be neither the old nor the new ones.
     */
    public static long[] membersOf(Node set, Server server, Job job) {
        String result = NodeKind.resultOf(set);
        boolean isLeftByDrop = ResultNode.find(server.tx(), result) == null;
        long[] members = isLeftByDrop
                ? linkedMembers(set, result, job)
                : ResultRevision.of(server, result, "a write").reading(() -> linkedMembers(set, result, job));
        if (members.length == 0) {
            throw new RefusalException(
                    Refusals.show(set).replaceFirst("the", "The")
                            + " is a stored set that has no members any more: they were deleted, or its result was dropped. Give the nodes themselves.");
        }
        return members;
    }

    private static long[] linkedMembers(Node set, String result, Job job) {
        NodeKind kind = kindOf(set).orElseThrow();
        try (PeakCharge scratch = job.peakCharge()) {
            return new MemberSetNode(set, Marks.of(result, kind), kind.isRetired(set), scratch, job).linkedMembers();
        }
    }
}
