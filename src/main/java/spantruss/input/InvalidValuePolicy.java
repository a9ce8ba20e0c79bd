package spantruss.input;

import org.jspecify.annotations.Nullable;
import spantruss.config.Refusals;
import spantruss.input.source.Tie;
import spantruss.time.InvalidTimeException;

/** Decides what an unreadable value does to the call: fail it, or be skipped. */
final class InvalidValuePolicy {
    private final boolean skips;
    private boolean anyReadable;
    private @Nullable String firstUnexplained;

    InvalidValuePolicy(boolean skips) {
        this.skips = skips;
    }

    void noteReadable() {
        anyReadable = true;
    }

    void meet(Tie tie, String property, Object value, InvalidTimeException fault) {
        if (skips && (firstUnexplained != null || !fault.needsSetting())) {
            return;
        }

        String message = Refusals.show(property) + " of " + tie.holderOf(property) + " is " + Refusals.show(value)
                + ", which " + fault.getMessage() + ".";
        if (!skips) {
            throw new IllegalArgumentException(
                    message + (fault.needsSetting() ? "" : " To leave such values out, set onInvalid: 'skip'."));
        }
        firstUnexplained = message;
    }

    /** Skipping is for stray values. When every value lacks a setting, the call is wrong and not the data. */
    void refuseIfNothingWasReadable() {
        if (!anyReadable && firstUnexplained != null) {
            throw new IllegalArgumentException(firstUnexplained);
        }
    }
}
