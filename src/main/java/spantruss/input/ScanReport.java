package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.graph.EdgeRules;
import spantruss.input.source.Tie;
import spantruss.input.value.ControlValues;
import spantruss.input.value.InvalidValuePolicy;
import spantruss.input.value.KindReader;
import spantruss.input.value.Midnights;
import spantruss.input.value.TimeValues;
import spantruss.input.value.WeightValues;
import spantruss.time.Moment;
import spantruss.time.TimeType;

/** Counts and samples of the ties that a scan used and left out, for the call's summary and warnings. */
public final class ScanReport {
    private static final int SAMPLES = 256;

    private final TimeValues times;
    private final WeightValues weights;
    private final KindReader kinds;
    private final InvalidValuePolicy invalid;
    private final Map<Skip, Long> skipped = new EnumMap<>(Skip.class);
    private final Set<String> readableTypes = new HashSet<>();
    private final Map<String, SkippedType> skippedTypes = new TreeMap<>();
    private final long[] sampledEnds = new long[2 * SAMPLES];
    private final Midnights midnights = new Midnights();
    private @Nullable String lastReadableType;
    private @Nullable Placeholders placeholders;
    private long readable;
    private long relationships;
    private @Nullable Moment earliest;
    private @Nullable Moment latestStart;
    private @Nullable Moment latestEnd;
    private @Nullable TimeType type;

    ScanReport(TimeValues times, WeightValues weights, KindReader kinds, InvalidValuePolicy invalid) {
        this.times = times;
        this.weights = weights;
        this.kinds = kinds;
        this.invalid = invalid;
    }

    /** The number of ties that gave at least one contact. */
    public long relationshipCount() {
        return relationships;
    }

    /** The number of times that could be read, including those outside {@code from} and {@code to}. */
    public long readableCount() {
        return readable;
    }

    public @Nullable Moment earliest() {
        return earliest;
    }

    public @Nullable Moment latestStart() {
        return latestStart;
    }

    public @Nullable Moment latest() {
        return latestEnd != null && requireNonNull(latestStart).isBefore(latestEnd) ? latestEnd : latestStart;
    }

    /** The one type in which to show times to the user, even if the times read were of several types. */
    public TimeType type() {
        return type == null ? TimeType.INTEGER : type;
    }

    public TimeValues times() {
        return times;
    }

    KindReader kinds() {
        return kinds;
    }

    /** What each property of {@code controlFor} holds. */
    public List<ControlValues> controlValues() {
        return kinds.values();
    }

    /** It has seen the visits of a call with {@code within}, and nothing of any other. */
    public Midnights midnights() {
        return midnights;
    }

    /** What was wrong with one of the values skipped, or null. */
    public @Nullable String invalidExample() {
        return invalid.example();
    }

    public long count(Skip reason) {
        return skipped.getOrDefault(reason, 0L);
    }

    public Map<String, Object> skipped(InputSettings input, long oversizedWindows) {
        Map<String, Object> counts = new LinkedHashMap<>();
        Arrays.stream(Skip.values())
                .filter(reason -> reason.canHappenWith(input))
                .forEach(reason -> counts.put(reason.key(), count(reason)));
        if (input.rules().maxGroupSize() != EdgeRules.ANY_GROUP_SIZE) {
            counts.put("largeGroups", oversizedWindows);
        }
        return counts;
    }

    /**
     * Whether the scan skipped some input and read no time at all, or skipped some weights and read no weight at all.
     */
    public boolean foundNothingReadable() {
        return (readable == 0 && !skipped.isEmpty()) || (count(Skip.INVALID_WEIGHT) > 0 && !weights.anyWasReadable());
    }

    /** The relationship types of which some relationships were skipped, and none had a readable time. */
    public List<SkippedType> skippedTypes() {
        return skippedTypes.values().stream()
                .filter(some -> !readableTypes.contains(some.name()))
                .toList();
    }

    /** The node ids of a sample of the ties used. Tie i of the sample has its nodes at the indexes 2i and 2i + 1. */
    public long[] sampledEnds() {
        return Arrays.copyOf(sampledEnds, 2 * (int) Math.min(SAMPLES, relationships));
    }

    /** The items, such as 'unknown', that may stand for "no item" and that several nodes share. */
    public List<Object> sharedPlaceholders() {
        return placeholders == null ? List.of() : placeholders.shared();
    }

    void watchItems(Placeholders watcher) {
        placeholders = watcher;
    }

    void skip(Tie tie, Skip reason) {
        if (skipped.merge(reason, 1L, Long::sum) <= SAMPLES || !skippedTypes.containsKey(tie.type())) {
            tie.forEachName(skippedTypes
                    .computeIfAbsent(tie.type(), name -> new SkippedType(name, reason, new TreeSet<>()))
                    .properties()::add);
        }
    }

    void noteReadable(Tie tie) {
        readable++;
        if (!tie.type().equals(lastReadableType)) {
            lastReadableType = tie.type();
            readableTypes.add(tie.type());
        }
    }

    void noteUsed(Tie tie, boolean isLoop) {
        if (isLoop) {
            skipped.merge(Skip.SELF_LOOP, 1L, Long::sum);
            return;
        }
        if (placeholders != null) {
            placeholders.see(tie.node(), tie.other());
        }
        if (relationships < SAMPLES || relationships % 1024 == 0) {
            int slot = (int) ((relationships < SAMPLES ? relationships : relationships / 1024) % SAMPLES);
            sampledEnds[2 * slot] = tie.node();
            sampledEnds[2 * slot + 1] = tie.other();
        }
        relationships++;
    }

    void widenTimeRange(TimeType seen, Moment first, @Nullable Moment last) {
        if (seen != type) {
            type = type == null ? seen : type.and(seen);
        }
        if (earliest == null || first.isBefore(earliest)) {
            earliest = first;
        }
        if (latestStart == null || latestStart.isBefore(first)) {
            latestStart = first;
        }
        if (last != null && latestStart.isBefore(last) && (latestEnd == null || latestEnd.isBefore(last))) {
            latestEnd = last;
        }
    }

    /**
     * A relationship type of which some relationships were skipped.
     *
     * @param reason why the first of them was skipped
     * @param properties the names of the properties found on a sample of the skipped relationships
     */
    public record SkippedType(String name, Skip reason, Set<String> properties) {}
}
