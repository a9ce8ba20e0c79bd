package spantruss.rows;

import java.time.ZonedDateTime;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One stored truss or community. */
public record StoredRow(
        @Description(Columns.K) long k,
        @Description(Columns.SPAN_START) Object spanStart,
        @Description(Columns.SPAN_END) Object spanEnd,
        @Description(Columns.WINDOWS) long windows,
        @Description(Columns.TRUSS_NODES) long nodeCount,
        @Description(Columns.EDGE_COUNT) long edgeCount,
        @Description(Columns.DENSITY) double density,
        @Description(Columns.TIMELINE) String timeline,
        @Description(Columns.NODES) List<Node> nodes,
        @Description(Columns.RELATIONSHIPS) List<Relationship> relationships,

        @Description("The truss's id, which it keeps from one write to the next.")
        long id,

        @Description("When a write first stored the truss.") ZonedDateTime firstSeenAt) {

    public static StoredRow of(TrussRow row, long id, ZonedDateTime firstSeenAt) {
        return new StoredRow(
                row.k(),
                row.spanStart(),
                row.spanEnd(),
                row.windows(),
                row.nodeCount(),
                row.edgeCount(),
                row.density(),
                row.timeline(),
                row.nodes(),
                row.relationships(),
                id,
                firstSeenAt);
    }
}
