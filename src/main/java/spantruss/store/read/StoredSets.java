package spantruss.store.read;

import java.time.ZonedDateTime;
import java.util.Optional;
import org.neo4j.graphdb.Node;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.job.RefusalException;
import spantruss.store.format.History;
import spantruss.store.format.MemberLink;
import spantruss.store.format.NodeKind;
import spantruss.store.format.StoredValues;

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

    /** The ids of its members, or of its last ones if it has retired. It fails the call if none is left. */
    public static long[] membersOf(Node set, Job job) {
        ZonedDateTime retiredAt = kindOf(set).orElseThrow().isRetired(set)
                ? StoredValues.latest(set.getProperty(History.RETIRED_AT, null))
                : null;
        try (PeakCharge scratch = job.peakCharge()) {
            long[] members = MemberLink.from(set, true, scratch, job).stream()
                    .filter(link -> link.leadsToMember(retiredAt))
                    .mapToLong(MemberLink::member)
                    .distinct()
                    .toArray();
            if (members.length == 0) {
                throw new RefusalException(
                        Refusals.show(set).replaceFirst("the", "The")
                                + " is a stored set that has no members any more: they were deleted, or it was retired without keepHistory. Give the nodes themselves.");
            }
            return members;
        }
    }
}
