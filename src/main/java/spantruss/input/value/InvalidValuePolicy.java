package spantruss.input.value;

import org.jspecify.annotations.Nullable;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.input.source.Tie;
import spantruss.job.RefusalException;
import spantruss.time.InvalidTimeException;

/** Decides what an unreadable value does to the call: fail it, or be skipped. */
public final class InvalidValuePolicy {
    private static final String SKIP = " To leave such values out, set onInvalid: 'skip'.";

    private final boolean skips;
    private @Nullable String firstUnexplained;
    private @Nullable String firstSkipped;

    public InvalidValuePolicy(boolean skips) {
        this.skips = skips;
    }

    /**
     * Fails the call for an unreadable value, or notes that it is skipped. For an end, the message also suggests
     * missingValues, because a value such as "open" may mean that the tie goes on, and skipping would lose that tie.
     */
    public void failOrSkip(
            Tie tie, String property, @Nullable Object value, InvalidTimeException fault, boolean isEnd) {
        if (skips && (firstUnexplained != null || (firstSkipped != null && !fault.needsSetting()))) {
            return;
        }
        String message = Refusals.show(property) + " of " + tie.holderOf(property) + " is " + Refusals.show(value)
                + ", which " + fault.getMessage() + ".";
        if (isEnd && value != null && !Refusals.isList(value)) {
            message += " If it stands for a tie that goes on, set " + CypherText.missingValuesSetting(value)
                    + ", together with any other such values.";
        }
        if (!skips) {
            throw new RefusalException(message + (fault.needsSetting() ? "" : SKIP));
        }
        firstUnexplained = fault.needsSetting() ? message : null;
        firstSkipped = message;
    }

    /**
     * The error message for one skipped value, or null if none was skipped. A value that some setting would make
     * readable is preferred to one that is simply wrong.
     */
    public @Nullable String example() {
        return firstSkipped;
    }

    /**
     * Called when no value was readable. If some setting would have made a skipped value readable, the mistake is in
     * the call and not in the data. The call then fails, even though it has {@code onInvalid: 'skip'}.
     */
    public void refuseIfUnexplained() {
        if (firstUnexplained != null) {
            throw new RefusalException(firstUnexplained);
        }
    }
}
