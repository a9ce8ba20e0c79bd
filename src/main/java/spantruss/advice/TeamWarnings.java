package spantruss.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.mining.share.Shares;
import spantruss.mining.significance.PValues;
import spantruss.mining.team.TeamMiner;

/**
 * Warns of data in which teams cannot be told from luck. It judges all teams that were found, including those that
 * {@code minWindows}, {@code nodes}, {@code maxPValue} or {@code topN} leave out.
 */
public record TeamWarnings(ShapeWarnings shape, TeamMiner.Found found, PValues pValues) {
    private static final double NEARLY_ALL = 0.9;

    public List<String> all() {
        if (shape.scan().period().windowCount() == 0) {
            return List.of();
        }
        Optional<String> noPairs = found.activeNodes() > 0
                ? Optional.empty()
                : FilterWarnings.ofNoPairs(shape.scan(), found.heaviestLeftOut())
                        .or(this::noPositiveWeight);
        if (noPairs.isPresent()) {
            return List.of(noPairs.get());
        }
        boolean mayAllBeLuck = !pValues.anyStandsOut(found.teams());
        List<String> warnings = new ArrayList<>(
                ControlWarnings.of(shape.scan(), mayAllBeLuck).stream().toList());
        if (mayAllBeLuck) {
            addReasons(warnings, !warnings.isEmpty());
        }
        ItemWarnings.ofCopies(shape.scan()).ifPresent(warnings::add);
        shape.busiestItem().ifPresent(warnings::add);
        return warnings;
    }

    /** Says that {@code crowdSize} has set in by itself. */
    public static String ofUnaskedCrowds(int crowdSize) {
        return "The largest items make too many pairs to look at, so crowdSize is " + crowdSize
                + ": larger items count in full, but teams are not looked for pair by pair in them. Those who met only in such crowds may be missed,"
                + " unless they are most of those crowds. Set crowdSize yourself to end this warning; a higher one takes more time and memory.";
    }

    /** Says that nothing stands out, and why as far as that is known. */
    private void addReasons(List<String> warnings, boolean blamesControl) {
        noOneToCompareWith().ifPresent(warnings::add);
        if (found.hadLittleChoice()) {
            warnings.add("Most windows hold fewer than " + Shares.FEW_CHOICES
                    + (shape.scan().input().rules().throughItems() ? " items" : " ties")
                    + ", so no one had a choice of partners, and teams cannot stand out. Take a longer window.");
        }
        if (warnings.isEmpty() || !found.teams().isEmpty()) {
            warnings.add(LuckWarnings.noneStandsOut("team")
                    + (blamesControl ? "" : " Try another window, or spantruss.groups for what flared up."));
        }
    }

    /** Direct ties were read, so only their weights can have left every pair without a share. */
    private Optional<String> noPositiveWeight() {
        InputSettings input = shape.scan().input();
        return Optional.ofNullable(input.weightProperty())
                .filter(name -> !input.hasItems())
                .map(
                        name ->
                                "No pair has weights that add up to more than 0 in a window, and only such pairs count for teams. If "
                                        + Refusals.show(name)
                                        + " has a sign, give maps as relType with its absolute value, or remove weightProperty to count the ties.");
    }

    private Optional<String> noOneToCompareWith() {
        String cure = " Teams are found by contrast with the others; spantruss.groups needs none.";
        if (found.seedCount() == 0) {
            return Optional.of(
                    "No three nodes prefer each other in two windows, or there is no one to compare with." + cure
                            + shape.twoKindsOfNode(ShapeWarnings.NO_TRIANGLE)
                                    .map(advice -> " " + advice)
                                    .orElse(""));
        }
        return found.largestSeed() < NEARLY_ALL * found.activeNodes()
                ? Optional.empty()
                : Optional.of(String.format(
                                Locale.ROOT,
                                "%,d of the %,d nodes hang together as one, so there is no one to compare with.",
                                found.largestSeed(),
                                found.activeNodes())
                        + cure);
    }
}
