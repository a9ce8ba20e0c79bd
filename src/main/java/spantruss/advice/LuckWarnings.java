package spantruss.advice;

import java.util.ArrayList;
import java.util.List;
import spantruss.config.CypherText;
import spantruss.config.InputSettings;
import spantruss.input.Scan;
import spantruss.mining.group.Group;
import spantruss.mining.significance.PValues;

/** Warns when no result stands out from luck, or when {@code controlFor} leaves too little to compare with. */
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
        List<String> warnings = new ArrayList<>(ofKinds(scan));
        if (scan.input().hasItems() && !groups.isEmpty() && !pValues.anyStandsOut(groups)) {
            warnings.add(
                    noneStandsOut(
                            "group",
                            "The crowd at a single item is such a group. Try a longer window, or spantruss.teams for who keeps meeting."));
        }
        return warnings;
    }

    static String noneStandsOut(String result, String cure) {
        return "No " + result + " has a pValue of " + PValues.STANDS_OUT + " or less, so all may be luck. " + cure;
    }

    static List<String> ofKinds(Scan scan) {
        List<String> names = scan.input().controlFor();
        if (names.isEmpty() || !scan.occasions().leaveNoChoice()) {
            return List.of();
        }
        String example = CypherText.name(names.get(0));
        return List.of("With controlFor, most " + (scan.input().hasItems() ? "items" : "ties")
                + " are the only one of their kind in their window, so there is nothing to compare them with, and nothing can stand out."
                + " Leave out ids. Put amounts into bands: give maps as relType with a key such as band: toInteger(log10(x."
                + example + ")), and set controlFor: 'band'.");
    }
}
