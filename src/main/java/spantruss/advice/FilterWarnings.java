package spantruss.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import spantruss.graph.items.ItemReport;
import spantruss.input.Scan;

/** Warns when minWeight or maxGroupSize has left no pair at all, which would otherwise look like data without groups. */
final class FilterWarnings {
    private FilterWarnings() {}

    /**
     * The warning for a call whose graph has no edge in any window, if one of the two keys is the cause, or else the items.
     *
     * @param heaviest the highest weight of a pair in a window that minWeight left out, or negative infinity if it
     *     left out none
     */
    static Optional<String> ofNoPairs(Scan scan, double heaviest) {
        if (heaviest > Double.NEGATIVE_INFINITY) {
            String seen = BigDecimal.valueOf(heaviest)
                    .round(new MathContext(12, RoundingMode.FLOOR))
                    .stripTrailingZeros()
                    .toPlainString();
            return Optional.of(
                    "minWeight left out every pair: the largest weight of a pair in a window is " + seen + ". "
                            + (heaviest > 0
                                    ? "Set minWeight: " + seen + " or less, or take a longer window."
                                    : "Check weightProperty."));
        }
        ItemReport items = scan.items();
        return items.oversizedWindows() == 0
                ? ItemWarnings.ofNoPairs(scan)
                : Optional.of("maxGroupSize left out every item that is shared: the smallest has "
                        + items.smallestLeftOut() + " nodes in a window. Set maxGroupSize: " + items.smallestLeftOut()
                        + " or more, or take a shorter window.");
    }
}
