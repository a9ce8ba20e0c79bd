package spantruss.suggest.model;

import java.util.List;
import java.util.function.ToIntFunction;
import org.neo4j.graphdb.Node;
import spantruss.suggest.property.PropertyName;
import spantruss.suggest.property.Proportion;

/**
 * Penalty points for a {@link Model}, which is one way to read the database as ties with times. They are given before
 * any mining, and add up. The model with the fewest is mined and suggested first.
 */
final class Doubts {
    /**
     * Added when the members are the end nodes of the relationships. A relationship mostly points from the one who acts
     * to the thing acted on, so its start node is the likelier member.
     */
    static final int MEMBERS_ARE_TARGETS = 2;

    /**
     * Added when a model takes the item's time, such as a film's year, although the relationship has a time of its own.
     */
    static final int OWN_TIME_IS_IGNORED = 2;

    /**
     * Added to every {@link PathModel}, because its statement collects a list of maps, which takes more heap than
     * naming a relationship type.
     */
    static final int NEEDS_MAPS = 1;

    /**
     * Added when the item may be a node that stands for a date, such as a Day node. That two members acted on the same
     * day says little about them.
     */
    static final int ITEM_MAY_BE_A_DATE = 2;

    /**
     * Added when a model mixes those who compete for an item with the one who owns it, such as the bidders of a tender
     * with its buyer. It outweighs that something stands out, since a buyer and its usual bidders always do.
     */
    static final int MIXES_ROLES = 3;

    /**
     * Taken off when the items are the parents of near copies, such as tenders of their lots. Copies make false teams
     * stand out, so this outweighs both that and {@link #NEEDS_MAPS}.
     */
    static final int JOINS_COPIES = 4;

    /**
     * Added when nearly all members or items have just one tie. Such a member cannot meet anyone again, and such an
     * item is not shared.
     */
    private static final int NOTHING_RECURS = 6;

    /** Added when most items have one tie. They are more likely events, such as bids, that lead to the real item. */
    private static final int ITEMS_ARE_SELDOM_SHARED = 4;

    private static final int MEMBERS_MAY_BE_THINGS = 2;
    static final int NODES_ASKED = 60;

    private Doubts() {}

    /**
     * The doubt to add unless one of the members' labels names someone who acts, such as Customer. It decides between
     * two kinds of node that could otherwise both be the members.
     */
    static int ofMembers(List<String> labels) {
        return labels.stream().anyMatch(label -> PropertyName.of(label).meansActor()) ? 0 : MEMBERS_MAY_BE_THINGS;
    }

    /** The doubt to add if nearly all of these members have only one tie, and otherwise 0. */
    static int ofSingleTies(List<Node> members, ToIntFunction<Node> degree) {
        return ofSingles(members, degree, 0);
    }

    /** The doubt to add if most of these items, which are listed once for each tie, are not shared. */
    static int ofUnshared(List<Node> items, ToIntFunction<Node> degree) {
        return ofSingles(items, degree, ITEMS_ARE_SELDOM_SHARED);
    }

    private static int ofSingles(List<Node> nodes, ToIntFunction<Node> degree, int ifMost) {
        List<Node> asked = Proportion.spread(nodes, NODES_ASKED);
        long recurring =
                asked.stream().filter(node -> degree.applyAsInt(node) > 1).count();
        return Proportion.isFew(recurring, asked.size()) ? NOTHING_RECURS : 2 * recurring < asked.size() ? ifMost : 0;
    }
}
