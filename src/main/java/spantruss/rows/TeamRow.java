package spantruss.rows;

import java.util.List;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One team. */
public record TeamRow(
        @Description(
                "How strongly and how long the members have preferred each other, beyond what their activity explains.")
        double bond,

        @Description(
                "How many times as strong it is as the best team in shuffled data. Noise can score high, so go by pValue. Computed only when yielded.")
        double timesChance,

        @Description("How many members the team has.") long nodeCount,

        @Description("In how many windows most of the members preferred each other.")
        long windows,

        @Description(ColumnHelp.SPAN_START) Object spanStart,
        @Description(ColumnHelp.SPAN_END) Object spanEnd,

        @Description("When the team was together, as a strip of text: the darker, the more of the time.")
        String activity,

        @Description("The unbroken stretches of those windows, as maps of spanStart and spanEnd.")
        List<Map<String, Object>> episodes,

        @Description("The members, most loyal first. Built only when yielded.")
        List<Node> nodes,

        @Description("The weight of each member: its loyalty to the others, added up over the windows.")
        List<Double> weights,

        @Description(
                "Up to five nodes that are as close to the members but deal with others too, closest first. Built only when yielded.")
        List<Node> associates,

        @Description(ColumnHelp.ITEMS) List<Object> items,

        @Description("The relationships between members in the team's windows. Built only when yielded.")
        List<Relationship> relationships,

        @Description(ColumnHelp.P_VALUE) double pValue,
        @Description(ColumnHelp.INCONCLUSIVE) boolean inconclusive) {}
