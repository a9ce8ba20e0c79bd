package spantruss.suggest.model;

import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.Node;
import spantruss.suggest.property.Proportion;

/** Tells the lots of a tender, which have much the same members at one time, from the scenes of an episode. */
final class Copies {
    private static final int WALKS_ASKED = 12;

    /** About what one answer costs, in the lookups that a {@link RouteFinder} counts. */
    static final int LOOKUPS = WALKS_ASKED * Hop.MOST_FOLLOWED;

    private Copies() {}

    /** Whether the nodes one hop before the model's items are near copies. {@code toParent} is the route to the items. */
    static boolean areJoinedBy(PathModel model, Route toParent) {
        List<Walk> asked = Proportion.spread(toParent.walks(), WALKS_ASKED);
        List<Hop> toCopy = model.toItem().subList(0, model.toItem().size() - 1);
        long withMostMembers = asked.stream()
                .filter(walk ->
                        2 * memberCount(toCopy, walk.back(1).lastNode()) > memberCount(model.toItem(), walk.lastNode()))
                .count();
        return 2 * withMostMembers > asked.size() && repeatsTies(model, asked);
    }

    private static int memberCount(List<Hop> toItem, Node item) {
        return Set.copyOf(PathModel.membersAt(toItem, item, Hop.MOST_FOLLOWED)).size();
    }

    /** Whether many of the members' ties are to a parent, and at a time, that another of their ties has too. */
    private static boolean repeatsTies(PathModel model, List<Walk> walks) {
        List<SampledTie> ties = walks.stream()
                .map(walk -> walk.back(model.toItem().size()).lastNode())
                .distinct()
                .flatMap(member -> model.toItem().get(0).from(member, Hop.MOST_FOLLOWED).stream())
                .flatMap(relationship -> model.tiesOf(relationship).stream())
                .toList();
        return !Proportion.isMinor(ties.size() - Set.copyOf(ties).size(), ties.size());
    }
}
