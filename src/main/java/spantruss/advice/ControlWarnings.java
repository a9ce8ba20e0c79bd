package spantruss.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.input.value.ControlValues;
import spantruss.mining.share.Shares;

/** Warns when {@code controlFor} divides the data so finely that a ring has little to be compared with. */
public final class ControlWarnings {
    private static final int MANY_VALUES = 20;

    private ControlWarnings() {}

    /** Where something stands out, there was enough to compare with for that, so only the worst case is worth a warning. */
    public static Optional<String> of(Scan scan, boolean mayAllBeLuck) {
        List<ControlValues> all = scan.report().controlValues();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        ControlValues finest = Collections.max(all, Comparator.comparingInt(ControlValues::count));
        String things = scan.input().hasItems() ? "items" : "ties";
        String cure = (all.size() > 1 ? "Name fewer properties. " : "") + cure(finest);
        if (scan.occasions().leaveNoChoice()) {
            return Optional.of("With controlFor, most " + things
                    + " are the only one of their kind in their window, so there is nothing to compare them with, and nothing can stand out. "
                    + cure);
        }
        boolean isFine = finest.count() >= MANY_VALUES
                || (finest.count() > 2 && scan.occasions().mostHaveFewerChoicesThan(Shares.FEW_CHOICES));
        return !mayAllBeLuck || !isFine
                ? Optional.empty()
                : Optional.of("With controlFor, only " + things + " of one kind are compared, and "
                        + Refusals.show(finest.name()) + " has "
                        + finest.count() + (finest.count() == ControlValues.MOST_COUNTED ? " or more" : "")
                        + " values. That leaves little to compare with, and can hide a ring. " + cure);
    }

    private static String cure(ControlValues values) {
        String property = "x." + CypherText.symbol(values.name());
        if (values.hasLists()) {
            return "Lists are of one kind only if they have the same entries in the same order. Sort them, or take one entry: give maps as relType with a key such as kind: "
                    + property + "[0], and set controlFor: 'kind'.";
        }
        String coarser = "Leave out ids, and take a property of a few values, such as a region or a trade.";
        return values.areNumbers()
                ? coarser + " Put amounts into bands: give maps as relType with a key such as band: toInteger(log10("
                        + property + ")), and set controlFor: 'band'."
                : coarser;
    }
}
