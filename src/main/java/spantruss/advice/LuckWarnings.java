package spantruss.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.input.Scan;
import spantruss.mining.group.Group;
import spantruss.mining.significance.PValues;

/** Warns when no result stands out from luck. */
public final class LuckWarnings {
    private LuckWarnings() {}

    /**
     * Whether the warnings about groups need the test for luck. A burst of direct ties that fills its own window is no
     * luck, but never stands out in the test, so nothing is said about the {@code pValue} of such groups.
     */
    public static boolean applyToGroups(InputSettings input) {
        return input.hasItems() || !input.controlFor().isEmpty();
    }

    public static List<String> ofGroups(Scan scan, List<Group> groups, PValues pValues) {
        boolean mayAllBeLuck = scan.input().hasItems() && !pValues.anyStandsOut(groups);
        Optional<String> control = ControlWarnings.of(scan, mayAllBeLuck);
        List<String> warnings = new ArrayList<>(control.stream().toList());
        if (mayAllBeLuck && !groups.isEmpty()) {
            warnings.add(noneStandsOut("group") + " The crowd at a single item is such a group."
                    + (control.isPresent() ? "" : " Try a longer window, or spantruss.teams for who keeps meeting."));
        }
        ItemWarnings.ofCopies(scan).ifPresent(warnings::add);
        return warnings;
    }

    /** Says how many sets a key left out although the data cannot tell whether they are luck. */
    public static String ofInconclusive(String noun, long count, Key key) {
        return String.format(
                Locale.ROOT,
                "%s left out %,d inconclusive %s, whose members have too few others to be compared with, as in an extract that holds only the suspects."
                        + " That does not clear them. Load the others too, or lengthen the window; without %1$s, the column inconclusive shows which they are.",
                key,
                count,
                count == 1 ? noun : noun + "s");
    }

    public static String ofNoneConfirmed(String noun) {
        return "Some " + noun
                + "s stand out from luck as a whole, but the evidence confirms no three of their members. They may rest on two:"
                + " call spantruss.pairs with the same arguments, or spantruss.explain for each member's record.";
    }

    static String noneStandsOut(String result) {
        return "No " + result + " has a pValue of " + PValues.STANDS_OUT + " or less, so all may be luck.";
    }
}
