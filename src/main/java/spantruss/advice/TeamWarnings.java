package spantruss.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import spantruss.mining.team.Shares;
import spantruss.mining.team.TeamMiner;

/**
 * Warns of data in which teams cannot be told from chance. It judges all teams that were found, including those that
 * {@code minWindows}, {@code nodes} or {@code topN} leave out.
 */
public record TeamWarnings(ShapeWarnings shape, Shares shares, TeamMiner.Found found, double chanceBond) {
    private static final double NEARLY_ALL = 0.9;
    private static final int CLEARLY_ABOVE_CHANCE = 2;

    public List<String> all() {
        if (shape.scan().period().windowCount() == 0) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        if (found.activeNodes() == 0) {
            FilterWarnings.ofNoPairs(shape.scan(), shares.heaviestLeftOut()).ifPresent(warnings::add);
        }
        noOneToCompareWith().ifPresent(warnings::add);
        if (shares.offerLittleChoice()) {
            warnings.add("Most windows hold fewer than " + Shares.FEW_CHOICES
                    + (shape.scan().input().rules().throughItems() ? " items" : " ties")
                    + ", so no one had a choice of partners, and teams cannot stand out. Take a longer window.");
        }
        if (warnings.isEmpty()
                && found.teams().stream().noneMatch(team -> team.timesChance(chanceBond) > CLEARLY_ABOVE_CHANCE)) {
            warnings.add(
                    "No team has a timesChance above " + CLEARLY_ABOVE_CHANCE
                            + ", so all may be chance: shuffled data gives teams that are about as strong. Try another window, or spantruss.groups for what flared up.");
        }
        shape.hub().ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> noOneToCompareWith() {
        String cure = " Teams are found by contrast with the others; spantruss.groups needs none.";
        if (found.seedCount() == 0) {
            return Optional.of("No three nodes prefer each other in two windows, or there is no one to compare with."
                    + cure + shape.twoKindsOfNode().map(advice -> " " + advice).orElse(""));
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
