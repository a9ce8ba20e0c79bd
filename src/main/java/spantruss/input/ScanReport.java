package spantruss.input;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.graph.EdgeRules;
import spantruss.time.Moment;
import spantruss.time.TimeType;

/** What a scan used and what it left out. */
public final class ScanReport {
    long relationships;
    long missingTime;
    long invalidTime;
    long invalidWeight;
    long selfLoops;
    private @Nullable Moment earliest;
    private @Nullable Moment latest;
    private @Nullable TimeType type;

    /** The relationships that gave at least one contact. */
    public long relationshipCount() {
        return relationships;
    }

    public @Nullable Moment earliest() {
        return earliest;
    }

    public @Nullable Moment latest() {
        return latest;
    }

    /** The type that stands for all the times used. */
    public TimeType type() {
        return type == null ? TimeType.INTEGER : type;
    }

    public Map<String, Object> skipped(InputSettings input, long groupsLeftOut) {
        Map<String, Object> skipped = new LinkedHashMap<>();
        skipped.put("missingTime", missingTime);
        skipped.put("invalidTime", invalidTime);
        skipped.put("selfLoops", selfLoops);
        if (input.weightProperty() != null) {
            skipped.put("invalidWeight", invalidWeight);
        }
        if (input.rules().maxGroupSize() != EdgeRules.ANY_GROUP_SIZE) {
            skipped.put("largeGroups", groupsLeftOut);
        }
        return skipped;
    }

    void see(TimeType seen) {
        if (seen != type) {
            type = type == null ? seen : type.and(seen);
        }
    }

    void cover(Moment first, Moment last) {
        if (earliest == null || first.isBefore(earliest)) {
            earliest = first;
        }
        if (latest == null || latest.isBefore(last)) {
            latest = last;
        }
    }
}
