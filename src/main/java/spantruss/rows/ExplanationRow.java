package spantruss.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** One node, measured against the given nodes. */
public record ExplanationRow(
        @Description("The node that this row is about.") Node node,

        @Description("Whether the node was given. The others are the outsiders that are closest to the given nodes.")
        boolean member,

        @Description("How many occasions the node has in all: stays at items, or partners in each window.")
        long occasions,

        @Description("How many of its occasions were with one of the other given nodes.")
        long together,

        @Description("How many of its occasions luck would have put with them.")
        double expected,

        @Description(
                "At most how likely it is that luck alone puts any node this close to the others. No proof of wrongdoing.")
        double pValue,

        @Description("The pValue of the given nodes as a set, as teams and groups report it. The same in every row.")
        double setPValue,

        @Description("The start of the first window in which an occasion together began, or null.") @Nullable
        Object spanStart,

        @Description("The end of the last such window, exclusive, or null.") @Nullable
        Object spanEnd,

        @Description(ColumnHelp.ACTIVITY_TOGETHER) String activity,

        @Description(ColumnHelp.ITEMS_TOGETHER) List<Object> items,

        @Description("All the node's relationships behind the occasions together. Built only when yielded.")
        List<Relationship> relationships,

        @Description("The number of the other given nodes that tells most about this one: 1, 2, 3, 4, 8, 16 and so on.")
        long company,

        @Description("How many of its occasions were with at least that many of them.")
        long inCompany,

        @Description("How many luck would have put with that many.")
        double expectedInCompany,

        @Description(
                "For a given node that the evidence confirms, the number of its circle, from 1 for the strongest; otherwise null. Computed only when yielded.")
        @Nullable
        Long circle,

        @Description(ColumnHelp.INCONCLUSIVE) boolean inconclusive) {}
