package spantruss.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** One stored set that has changed. */
public record ChangeRow(
        @Description("The id of the set, which it keeps from one write to the next.")
        long id,

        @Description("Its stored node, live or retired.") Node set,

        @Description("Those that apply of 'new', 'grew', 'shrank', 'resumed', 'returned' and 'gone'.")
        List<String> changes,

        @Description("The members that joined or came again. Empty for a new set.")
        List<Node> joined,

        @Description("The former members that left. Empty for a set that is new or gone.")
        List<Node> left,

        @Description(
                "The stored nodes of the other sets, live or retired, that share more than half of the smaller one's members.")
        List<Node> related,

        @Description("The pValue that the last write to find the set stored.") @Nullable
        Double pValue,

        @Description("Its members, or its last ones, heaviest first.")
        List<Node> nodes) {}
