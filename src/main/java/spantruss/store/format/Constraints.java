package spantruss.store.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.ConstraintViolationException;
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
    public void refuseIfIdsAreTaken(Transaction tx, NodeKind kind, long firstId, int count) {
        for (Constraint constraint : all) {
            if (constraint.wantsUniqueIds()
                    && constraint.labelOrType.equals(kind.label().name())
                    && LongStream.range(firstId, firstId + count)
                            .anyMatch(id -> tx.findNode(kind.label(), NodeKind.ID, id) != null)) {
                throw constraint.refusal();
            }
        }
    }

    /**
     * If Neo4j's exception reports a violated constraint, returns an error that names the constraint and the remedy;
     * Neo4j's message names only the properties. Any other exception is returned as it is.
     */
    public RuntimeException explain(RuntimeException thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            for (Constraint constraint : cause instanceof ConstraintViolationException ? all : List.<Constraint>of()) {
                if (Stream.concat(Stream.of(constraint.labelOrType), constraint.keys.stream())
                        .allMatch(name -> message.contains("`" + name + "`"))) {
                    return constraint.refusal();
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

        IllegalStateException refusal() {
            String cure = wantsUniqueIds()
                    ? "Ids are unique only within a result. Drop the constraint; one that fits is FOR (n:" + labelOrType
                            + ") REQUIRE (n.result, n.id) IS UNIQUE."
                    : NodeKind.isStoredLabel(labelOrType) || keys.equals(List.of(Links.WEIGHT))
                            ? "Drop the constraint."
                            : "Drop the constraint, or choose another writeProperty.";
            return new IllegalStateException(
                    "The constraint " + Refusals.show(name) + ", on " + String.join(" and ", keys) + " of "
                            + labelOrType + ", does not allow this change to the stored result. " + cure);
        }
    }
}
