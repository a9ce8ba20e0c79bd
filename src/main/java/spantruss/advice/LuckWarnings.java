package spantruss.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spantruss.config.InputSettings;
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

    static String noneStandsOut(String result) {
        return "No " + result + " has a pValue of " + PValues.STANDS_OUT + " or less, so all may be luck.";
    }
}
