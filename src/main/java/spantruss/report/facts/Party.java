package spantruss.report.facts;

import java.util.Comparator;
import java.util.List;
import spantruss.mining.occasion.NodeRecord;

/**
 * A node that the page names, with the figures that {@code explain} gives for it.
 *
 * @param circle the number of its circle, from 1, or 0 if it is in none
 * @param together for each name in {@code show}, its values in the company that tells most; empty for an outsider
 * @param apart the same for its other occasions
 */
public record Party(
        long id,
        String elementId,
        String name,
        int circle,
        NodeRecord record,
        double pValue,
        List<Summary> together,
        List<Summary> apart) {
    static final int BYTES = 1500;

    /** Names that are numbers, and those that end in one, come in the order of those numbers. */
    static final Comparator<Party> BY_NAME = Comparator.comparing(
                    Party::nameWithoutNumber, String.CASE_INSENSITIVE_ORDER)
            .thenComparingInt(party -> party.name.length())
            .thenComparing(Party::name)
            .thenComparingLong(Party::id);

    public boolean isConfirmed() {
        return circle > 0;
    }

    private String nameWithoutNumber() {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }
}
