package spantruss.store.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintDefinition;
import org.neo4j.graphdb.schema.ConstraintType;
import spantruss.config.Refusals;

/** The constraints of a database, for explaining why one keeps a result from being stored. */
public record Constraints(List<Constraint> all) {
    /**
     * Reads the constraints. Do this before writing, because once a transaction has violated a constraint, nothing more
     * can be read in it.
     */
    public static Constraints of(Transaction tx) {
        List<Constraint> all = new ArrayList<>();
        for (ConstraintDefinition constraint : tx.schema().getConstraints()) {
            List<String> keys = new ArrayList<>();
            try {
                constraint.getPropertyKeys().forEach(keys::add);
            } catch (IllegalStateException withoutProperties) {
                // Graph types make constraints on labels alone. If a write violates one, Neo4j's own error names them.
                continue;
            }
            boolean onNodes = !constraint.getConstraintType().name().startsWith("RELATIONSHIP");
            all.add(new Constraint(
                    constraint.getName(),
                    onNodes
                            ? constraint.getLabel().name()
                            : constraint.getRelationshipType().name(),
                    keys,
                    constraint.isConstraintType(ConstraintType.UNIQUENESS)
                            || constraint.isConstraintType(ConstraintType.NODE_KEY)));
        }
        return new Constraints(all);
    }

    /**
     * Throws if a uniqueness constraint on {@code id} alone would reject one of the new ids, because a node of another
     * result has it. Checking first keeps a batched write from failing with half of the result stored.
     */
    public void refuseIfIdsAreTaken(Transaction tx, NodeKind kind, String result, long firstId, int count) {
        for (Constraint constraint : all) {
            if (constraint.wantsUniqueIds()
                    && constraint.labelOrType.equals(kind.label().name())
                    && LongStream.range(firstId, firstId + count)
                            .anyMatch(id -> tx.findNode(kind.label(), NodeKind.ID, id) != null)) {
                throw constraint.refusal(constraint.cure(result));
            }
        }
    }

    /**
     * The lowest id under which a new node of a result can later be retired. Ids start again at 1 after a drop, but under
     * a uniqueness constraint on retired nodes they have to pass those that the drop left behind.
     */
    public long firstIdFreeToRetire(Transaction tx, NodeKind kind, String result) {
        AtomicLong highest = new AtomicLong();
        if (uniqueOnRetired(kind).findAny().isPresent()) {
            kind.forEach(
                    tx,
                    result,
                    true,
                    node -> highest.accumulateAndGet(
                            StoredValues.integer(node.getProperty(NodeKind.ID, null), 0), Math::max));
        }
        return highest.get() + 1;
    }

    /** Throws if the node is to be retired, and a retired one has the values that a constraint wants unique. */
    public void refuseIfRetiredTwin(Transaction tx, NodeKind kind, Node node, BooleanSupplier isToBeRetired) {
        uniqueOnRetired(kind).forEach(constraint -> {
            Map<String, Object> values = node.getProperties(constraint.keys.toArray(String[]::new));
            if (values.size() == constraint.keys.size()) {
                ExistingNodes.forEach(tx.findNodes(kind.retiredLabel(), values), twin -> {
                    if (!twin.equals(node) && isToBeRetired.getAsBoolean()) {
                        throw constraint.refusal("It would retire " + Refusals.show(node) + ", but "
                                + Refusals.show(twin) + " is retired with the same values, and may be left from a drop."
                                + " Nothing was changed. Take the label " + constraint.labelOrType
                                + " off the latter, or drop the constraint.");
                    }
                });
            }
        });
    }

    private Stream<Constraint> uniqueOnRetired(NodeKind kind) {
        return all.stream()
                .filter(constraint -> constraint.isUniqueOnNodes
                        && constraint.labelOrType.equals(kind.retiredLabel().name()));
    }

    /**
     * If Neo4j's exception reports a violated constraint, returns an error that names the constraint and the remedy;
     * Neo4j's message names only the properties. Any other exception is returned as it is.
     */
    public RuntimeException explain(RuntimeException thrown, String result) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            for (Constraint constraint : cause instanceof ConstraintViolationException ? all : List.<Constraint>of()) {
                if (Stream.concat(Stream.of(constraint.labelOrType), constraint.keys.stream())
                        .allMatch(name -> message.contains("`" + name + "`"))) {
                    return constraint.refusal(constraint.cure(result));
                }
            }
        }
        return thrown;
    }

    /** One constraint, on the given property keys of a label or a relationship type. */
    record Constraint(String name, String labelOrType, List<String> keys, boolean isUniqueOnNodes) {
        boolean wantsUniqueIds() {
            return isUniqueOnNodes && NodeKind.isStoredLabel(labelOrType) && keys.equals(List.of(NodeKind.ID));
        }

        /** Another writeProperty helps only against a constraint on the marks, which alone are named after it. */
        String cure(String result) {
            if (wantsUniqueIds()) {
                return "Ids are unique only within a result. Drop the constraint; one that fits is FOR (n:"
                        + labelOrType + ") REQUIRE (n.result, n.id) IS UNIQUE.";
            }
            boolean isOnLinks =
                    labelOrType.equals(Links.HAS_MEMBER.name()) || labelOrType.equals(Links.HAD_MEMBER.name());
            if (isOnLinks && !Collections.disjoint(keys, History.LINK_KEYS)) {
                return "With history, all links that one write makes get the same time. Drop the constraint, or write"
                        + " without history: {keepHistory: 'P0D'}.";
            }
            boolean isOnMarks = !NodeKind.isStoredLabel(labelOrType)
                    && NodeKind.OF_ROWS.stream()
                            .anyMatch(kind -> !Collections.disjoint(
                                    keys, Marks.of(result, kind).keys()));
            return isOnMarks ? "Drop the constraint, or choose another writeProperty." : "Drop the constraint.";
        }

        IllegalStateException refusal(String cure) {
            return new IllegalStateException(
                    "The constraint " + Refusals.show(name) + ", on " + String.join(" and ", keys) + " of "
                            + labelOrType + ", does not allow this change to the stored result. " + cure);
        }
    }
}
