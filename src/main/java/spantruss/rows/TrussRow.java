package spantruss.rows;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One truss or community. */
public record TrussRow(
        @Description(Columns.K) long k,
        @Description(Columns.SPAN_START) Object spanStart,
        @Description(Columns.SPAN_END) Object spanEnd,
        @Description(Columns.WINDOWS) long windows,
        @Description(Columns.TRUSS_NODES) long nodeCount,
        @Description(Columns.EDGE_COUNT) long edgeCount,
        @Description(Columns.DENSITY) double density,
        @Description(Columns.TIMELINE) String timeline,
        @Description(Columns.NODES) List<Node> nodes,
        @Description(Columns.RELATIONSHIPS) List<Relationship> relationships) {}
