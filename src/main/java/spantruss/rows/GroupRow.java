package spantruss.rows;

import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One group. */
public record GroupRow(
        @Description("How much more the members were in touch during the episodes than usual. High for what flared up.")
        double surprise,

        @Description("The sum of the members' weights. High for what was large, tight and lasting.")
        long strength,

        @Description("The order of its tightest community: each pair in that shared at least k - 2 partners.")
        long k,

        @Description("How many members the group has.") long nodeCount,
        @Description("How many windows its episodes have.") long windows,
        @Description(ColumnHelp.SPAN_START) Object spanStart,
        @Description(ColumnHelp.SPAN_END) Object spanEnd,

        @Description("When the group was active, as a strip of text: the darker, the tighter.")
        String activity,

        @Description("The unbroken stretches in which it was active, as maps of spanStart, spanEnd and k.")
        List<Map<String, Object>> episodes,

        @Description("How many communities it joins.") long communityCount,

        @Description("The members, heaviest first. Built only when yielded.")
        List<Node> nodes,

        @Description("The weight of each member: the sum, over its windows, of k - 2.")
        List<Long> weights,

        @Description("The relationships between members during the episodes. Built only when yielded.")
        List<Relationship> relationships,

        @Description(ColumnHelp.ITEMS) List<Object> items,
        @Description(ColumnHelp.P_VALUE) double pValue,
        @Description(ColumnHelp.INCONCLUSIVE) boolean inconclusive) {}
