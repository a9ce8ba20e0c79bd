package spantruss.rows;

import java.time.ZonedDateTime;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One stored truss or community. */
public record StoredRow(
        @Description(ColumnHelp.K) long k,
        @Description(ColumnHelp.SPAN_START) Object spanStart,
        @Description(ColumnHelp.SPAN_END) Object spanEnd,
        @Description(ColumnHelp.WINDOWS) long windows,
        @Description(ColumnHelp.TRUSS_NODES) long nodeCount,
        @Description(ColumnHelp.EDGE_COUNT) long edgeCount,
        @Description(ColumnHelp.DENSITY) double density,
        @Description(ColumnHelp.TIMELINE) String timeline,
        @Description(ColumnHelp.NODES) List<Node> nodes,
        @Description(ColumnHelp.RELATIONSHIPS) List<Relationship> relationships,

        @Description("The truss's id, which it keeps from one write to the next.")
        long id,

        @Description("When a write first stored the truss.") ZonedDateTime firstSeenAt,

        @Description("False when the marks in the graph no longer make up the truss. Checked only when yielded.")
        boolean intact) {

    public static StoredRow of(TrussRow row, long id, ZonedDateTime firstSeenAt, boolean intact) {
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
                firstSeenAt,
                intact);
    }
}
