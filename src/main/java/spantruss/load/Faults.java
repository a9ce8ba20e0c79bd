package spantruss.load;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import spantruss.config.Refusals;
import spantruss.time.InvalidTimeException;

/** Decides what an unreadable value does to the call: fail it, or be skipped. */
final class Faults {
    private final boolean skips;
    private boolean anyReadable;
    private @Nullable String firstUnexplained;

    Faults(boolean skips) {
        this.skips = skips;
    }

    void noteReadable() {
        anyReadable = true;
    }

    void meet(Relationship relationship, String property, Object value, InvalidTimeException fault) {
        if (skips && (firstUnexplained != null || !fault.needsSetting())) {
            return;
        }
        String holder = relationship.hasProperty(property) ? "" : "the item of ";
        String message = Refusals.show(property) + " of " + holder + Refusals.show(relationship) + " is "
                + Refusals.show(value) + ", which " + fault.getMessage() + ".";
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
