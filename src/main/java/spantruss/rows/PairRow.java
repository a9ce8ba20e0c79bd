package spantruss.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One pair. */
public record PairRow(
        @Description(
                "How far the second node's occasions beside the first are from luck. Each 2.3 more makes luck ten times less likely.")
        double evidence,

        @Description(
                "At most how likely it is that luck alone makes any pair look this close. 0.05 or less stands out, but is no proof of wrongdoing.")
        double pValue,

        @Description("The two nodes, the busier first.") List<Node> nodes,

        @Description("How many occasions each has in all: stays at items, or partners in each window.")
        List<Long> occasions,

        @Description("How many of the second node's occasions were with the first.")
        long together,

        @Description("How many of them luck would have put with the first.")
        double expected,

        @Description("The start of the first window in which an occasion together began.") @Nullable
        Object spanStart,

        @Description("The end of the last such window, exclusive.") @Nullable
        Object spanEnd,

        @Description(ColumnHelp.ACTIVITY_TOGETHER) String activity,
        @Description(ColumnHelp.ITEMS_TOGETHER) List<Object> items,

        @Description("The relationships of both nodes behind the occasions together. Built only when yielded.")
        List<Relationship> relationships,

        @Description(
                "The number of the pair's network, from 1 in the order of the rows. Pairs that share a node are in one network.")
        long network,

        @Description("How many nodes that network has.") long networkSize) {}
