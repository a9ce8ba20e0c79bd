package spantruss.input.source;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.arrays.DenseIds;
import spantruss.config.InputSettings;
import spantruss.job.Job;
import spantruss.server.EntityIds;

/** Tells from their labels which nodes are members and which are items. Each node's labels are read once. */
final class NodeRoles {
    enum Role {
        MEMBER,
        ITEM,
        OTHER
    }

    private final List<Label> memberLabels;
    private final @Nullable Label itemLabel;
    private final DenseIds seen;
    private final BitSet members = new BitSet();
    private final BitSet items = new BitSet();

    NodeRoles(InputSettings input, Job job) {
        this.memberLabels = input.nodeLabels().stream().map(Label::label).toList();
        this.itemLabel = input.through() == null ? null : Label.label(input.through());
        this.seen = new DenseIds(job, "nodes");
    }

    /** The role of the relationship's node with this id. */
    Role of(long id, Relationship relationship) {
        if (itemLabel == null && memberLabels.isEmpty()) {
            return Role.MEMBER;
        }
        int known = seen.size();
        int index = seen.idOf(id);
        if (index == known) {
            Node node = node(id, relationship);
            items.set(index, itemLabel != null && node.hasLabel(itemLabel));
            members.set(index, memberLabels.isEmpty() || memberLabels.stream().anyMatch(node::hasLabel));
        }
        if (items.get(index)) {
            return Role.ITEM;
        }
        return members.get(index) ? Role.MEMBER : Role.OTHER;
    }

    static Node node(long id, Relationship relationship) {
        return id == EntityIds.start(relationship) ? relationship.getStartNode() : relationship.getEndNode();
    }
}
