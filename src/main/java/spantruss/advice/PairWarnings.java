package spantruss.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spantruss.config.InputSettings;
import spantruss.input.Scan;
import spantruss.mining.share.Shares;
import spantruss.mining.significance.PValues;

/**
 * Warns of data in which pairs cannot be told from luck, or in which luck looks like pairs.
 *
 * @param mayAllBeLuck whether no pair stands out
 */
public record PairWarnings(ShapeWarnings shape, boolean mayAllBeLuck) {
    public List<String> all() {
        Scan scan = shape.scan();
        if (scan.period().windowCount() == 0) {
            return List.of();
        }
        if (scan.input().hasItems() && !scan.occasions().anyTogether()) {
            return FilterWarnings.ofNoPairs(scan, Double.NEGATIVE_INFINITY).stream()
                    .toList();
        }
        List<String> warnings = new ArrayList<>();
        Optional<String> control = ControlWarnings.of(scan, mayAllBeLuck);
        control.ifPresent(warnings::add);
        if (mayAllBeLuck) {
            warnings.add(noneStandsOut(control.isPresent()));
        }
        ItemWarnings.ofCopies(scan).ifPresent(warnings::add);
        ignoredWeights(scan.input()).ifPresent(warnings::add);
        return warnings;
    }

    private String noneStandsOut(boolean blamesControl) {
        String finding = "No pair stands out from luck, with a pValue of " + PValues.STANDS_OUT + " or less. ";
        String window = shape.scan().occasions().mostHaveFewerChoicesThan(Shares.FEW_CHOICES) ? "a longer" : "another";
        return finding
                + shape.twoKindsOfNode("each pair has one of either kind")
                        .orElse(
                                "That clears no one if the data holds only the suspects, who are then compared with themselves: load the others too."
                                        + (blamesControl ? "" : " Or try " + window + " window."));
    }

    /** Pairs take these keys so that one map serves all procedures. */
    private static Optional<String> ignoredWeights(InputSettings input) {
        return input.rules().minWeight() == null && input.weightProperty() == null
                ? Optional.empty()
                : Optional.of("minWeight and weightProperty play no part in pairs, where every tie counts alike."
                        + " To leave out light ties, collect the others in Cypher, and give that list as relType.");
    }
}
