package spantruss.input.source;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.time.Padding;

/**
 * Presents a relationship as a tie. With {@code through}, a time that the relationship lacks is read from the item
 * node, and the weight is always read from the item node. One instance is reused for all relationships.
 */
public final class RelationshipTie implements Tie {
    private final NodeRoles roles;
    private final boolean throughItems;
    private final boolean allAreMembers;
    private Fault fault = Fault.NONE;
    private String type = "";
    private @Nullable Relationship current;
    private @Nullable Node item;
    private long node;
    private long other;

    public RelationshipTie(InputSettings input, Job job) {
        this.roles = new NodeRoles(input, job);
        this.throughItems = input.hasItems();
        this.allAreMembers = roles.areAllMembers();
    }

    /**
     * Moves on to the next relationship. Returns false if it is to be ignored, because its nodes do not have the labels
     * that the call asks for.
     */
    public boolean moveTo(Relationship relationship, String itsType) {
        current = relationship;
        type = itsType;
        node = EntityIds.start(relationship);
        other = EntityIds.end(relationship);
        if (allAreMembers) {
            return true;
        }
        NodeRoles.Fit fit =
                roles.fit(roles.of(node, relationship::getStartNode), roles.of(other, relationship::getEndNode));
        fault = fit == NodeRoles.Fit.NO_ITEM ? Fault.NO_ITEM : Fault.NONE;
        if (fit == NodeRoles.Fit.REVERSED) {
            node = other;
            other = EntityIds.start(relationship);
            item = relationship.getStartNode();
        } else if (throughItems) {
            item = relationship.getEndNode();
        }
        return fit != NodeRoles.Fit.LEFT_OUT;
    }

    @Override
    public Fault fault() {
        return fault;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public @Nullable Object weight(String name) {
        return (item == null ? requireNonNull(current) : item).getProperty(name, null);
    }

    @Override
    public @Nullable Object ownValue(String name) {
        return requireNonNull(current).getProperty(name, null);
    }

    @Override
    public @Nullable Node itemNode() {
        return item;
    }

    @Override
    public long number() {
        return EntityIds.of(requireNonNull(current));
    }

    @Override
    public long node() {
        return node;
    }

    @Override
    public long other() {
        return other;
    }

    @Override
    public @Nullable Object value(String name) {
        Object value = ownValue(name);
        return item != null
                        && (value == null
                                || (value instanceof String text
                                        && Padding.strip(text).isEmpty()))
                ? item.getProperty(name, value)
                : value;
    }

    @Override
    public void forEachName(Consumer<String> visitor) {
        Stream.<Entity>of(current, item)
                .filter(Objects::nonNull)
                .forEach(holder -> holder.getPropertyKeys().forEach(visitor));
    }

    @Override
    public void forEachWeightName(Consumer<String> visitor) {
        (item == null ? requireNonNull(current) : item).getPropertyKeys().forEach(visitor);
    }

    @Override
    public String holderOf(String name) {
        return (requireNonNull(current).hasProperty(name) ? "" : "the item of ") + Refusals.show(current);
    }
}
