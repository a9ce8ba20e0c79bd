package spantruss.rows;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** One way to mine the database. */
public record SuggestionRow(
        @Description("A statement to paste, which shows the top groups. Null where only reason has anything to say.")
        @Nullable
        String call,

        @Description("The first argument of that call. Null where the statement collects maps.") @Nullable
        Object relType,

        @Description("The second argument.") @Nullable String timeProp,
        @Description("The third argument.") @Nullable Object window,

        @Description("The config map, which suits every procedure that mines.")
        Map<String, Object> config,

        @Description("How many relationships the call reads, or about how many maps it collects.")
        long relationshipCount,

        @Description("What was found, and what to check.") String reason,

        @Description("A statement to paste, which shows the top teams, with a window of its own. Null where call is.")
        @Nullable
        String teamsCall,

        @Description(
                "A statement to paste, which shows the top pairs, with the window of the teams. Null where call is.")
        @Nullable
        String pairsCall) {

    public SuggestionRow withReason(String other) {
        return new SuggestionRow(
                call, relType, timeProp, window, config, relationshipCount, other, teamsCall, pairsCall);
    }

    /** The row for data for which no call can be suggested, with the reason why. */
    public static SuggestionRow withoutCall(@Nullable String relType, long relationshipCount, String reason) {
        return new SuggestionRow(null, relType, null, null, Map.of(), relationshipCount, reason, null, null);
    }
}
