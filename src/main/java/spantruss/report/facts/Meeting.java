package spantruss.report.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.time.Moment;

/**
 * One line of the evidence: members that were at an item together, or one tie between two of them.
 *
 * @param item its name, or null for a direct tie
 * @param presences at most {@link Pictures#MOST_PARTIES}, by name; for a direct tie, its start and its end node
 * @param members how many members were there, which may be more than are listed
 * @param others how many other nodes were there
 */
public record Meeting(Moment start, @Nullable String item, List<Presence> presences, int members, int others) {
    /**
     * One member's part in it.
     *
     * @param end the same as {@code start} for an instant, and null if it has not ended
     * @param ties the values of its first few ties
     * @param tieCount how many ties it has there
     */
    public record Presence(
            Party party, Moment start, @Nullable Moment end, List<Values> ties, int tieCount) {}

    long bytes() {
        return 400
                + presences.stream()
                        .flatMap(presence -> presence.ties.stream())
                        .mapToLong(values -> 160 + values.bytes())
                        .sum();
    }
}
