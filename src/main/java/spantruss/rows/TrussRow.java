package spantruss.rows;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One truss or community. */
public record TrussRow(
        @Description(ColumnHelp.K) long k,
        @Description(ColumnHelp.SPAN_START) Object spanStart,
        @Description(ColumnHelp.SPAN_END) Object spanEnd,
        @Description(ColumnHelp.WINDOWS) long windows,
        @Description(ColumnHelp.TRUSS_NODES) long nodeCount,
        @Description(ColumnHelp.EDGE_COUNT) long edgeCount,
        @Description(ColumnHelp.DENSITY) double density,
        @Description(ColumnHelp.TIMELINE) String timeline,
        @Description(ColumnHelp.NODES) List<Node> nodes,
        @Description(ColumnHelp.RELATIONSHIPS) List<Relationship> relationships) {}
