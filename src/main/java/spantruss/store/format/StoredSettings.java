package spantruss.store.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.input.Scan;
import spantruss.time.WindowSize;
import spantruss.time.parse.DatePattern;

/**
 * What a result node records about the call that made it. Every setting that a later call depends on is written and
 * read here, under a property name that this class spells out, so that renaming a config key cannot change the stored
 * format. The rest of the configuration is stored only for {@code spantruss.list} to show.
 *
 * @param configuration the properties whose names begin with {@code config.}, without that prefix
 */
public record StoredSettings(boolean holdsCores, boolean isFromMaps, Map<String, Object> configuration) {
    static final long FORMAT_WITH_P_VALUE = 4;

    private static final String PREFIX = "config.";
    private static final String HOLDS_CORES = "holdsCores";
    private static final String FROM_MAPS = "fromMaps";
    private static final String TIME = "timeProp";
    private static final String END = "endProperty";
    private static final String WEIGHT = "weightProperty";
    private static final String THROUGH = "through";
    private static final String MAX_GAP = "maxGap";
    private static final String WINDOW = "window";
    private static final String KEEP_HISTORY = "keepHistory";
    private static final String MAX_P_VALUE = "maxPValue";
    private static final String CONTROL_FOR = "controlFor";
    private static final String CONFIRMED = "confirmed";

    /** The keys that decide which window a time falls in. */
    private static final Map<String, Key> WINDOW_KEYS = Map.of(
            "origin",
            Key.ORIGIN,
            "timezone",
            Key.TIMEZONE,
            "timeUnit",
            Key.TIME_UNIT,
            "timeFormat",
            Key.TIME_FORMAT,
            "locale",
            Key.LOCALE);

    public static StoredSettings of(
            Scan scan,
            WindowSize window,
            boolean holdsCores,
            WindowSize.@Nullable Calendar keepHistory,
            Config config) {
        InputSettings input = scan.input();
        Map<String, Object> stated = new TreeMap<>(config.resolved());
        stated.put(TIME, input.timeProperty());
        stated.compute(END, (key, shown) -> input.endProperty());
        stated.compute(WEIGHT, (key, shown) -> input.weightProperty());
        if (!input.through().isEmpty()) {
            stated.put(THROUGH, input.through().size() == 1 ? input.through().get(0) : input.through());
        }
        stated.compute(KEEP_HISTORY, (key, shown) -> keepHistory == null ? null : shown);
        stated.compute(
                MAX_P_VALUE,
                (key, shown) -> config.raw(Key.MAX_P_VALUE) instanceof Number given ? given.doubleValue() : null);
        stated.compute(CONTROL_FOR, (key, shown) -> input.controlFor().isEmpty() ? null : input.controlFor());
        stated.compute(CONFIRMED, (key, shown) -> config.raw(Key.CONFIRMED));
        stated.put(MAX_GAP, input.rules().maxGap());
        stated.put(WINDOW, window.spelling());
        WINDOW_KEYS.forEach((name, key) -> stated.computeIfAbsent(name, unused -> config.raw(key)));
        DatePattern settled = scan.timing().reader().pattern();
        stated.compute("timeFormat", (key, shown) -> settled == null ? null : settled.toString());
        return new StoredSettings(holdsCores, input.selection().isMaps(), stated);
    }

    /**
     * The {@code formatVersion} to store: the lowest that can express this result, so that older releases can still
     * open every result that they would read correctly.
     */
    public long format(ResultKind kind) {
        if (kind.nodes().marksNodes()
                && Stream.of(KEEP_HISTORY, MAX_P_VALUE, CONTROL_FOR, CONFIRMED).anyMatch(configuration::containsKey)) {
            return Math.max(kind.firstFormat(), FORMAT_WITH_P_VALUE);
        }
        boolean needsFormat2 = holdsCores
                || isFromMaps
                || itemLabels().size() > 1
                || configuration.containsKey("locale")
                || "excel".equalsIgnoreCase(String.valueOf(configuration.get("timeUnit")));
        return Math.max(kind.firstFormat(), needsFormat2 ? 2 : 1);
    }

    static boolean isOwn(String key) {
        return key.startsWith(PREFIX) || key.equals(HOLDS_CORES) || key.equals(FROM_MAPS);
    }

    static boolean showsHistory(Map<String, Object> ofResultNode) {
        return ofResultNode.containsKey(PREFIX + KEEP_HISTORY);
    }

    /** How long the result keeps its history, as the write was given it, or null if it has none. */
    public @Nullable Object keepHistory() {
        return configuration.get(KEEP_HISTORY);
    }

    static StoredSettings read(Node result, long format) {
        Map<String, Object> properties = result.getAllProperties();
        Map<String, Object> configuration = new TreeMap<>();
        properties.forEach((key, value) -> {
            if (key.startsWith(PREFIX)) {
                configuration.put(key.substring(PREFIX.length()), value);
            }
        });
        // The properties holdsCores and fromMaps are absent from results in format 1, and from all that were written
        // before release 1.2. Their values are then inferred from the configuration that was stored for spantruss.list.
        boolean showsCores = "core".equals(configuration.get("cohesion"));
        boolean showsMaps =
                format > 1 && String.valueOf(configuration.get("relType")).matches("a list of \\d+ maps");
        return new StoredSettings(
                StoredValues.isTrue(properties.getOrDefault(HOLDS_CORES, showsCores)),
                StoredValues.isTrue(properties.getOrDefault(FROM_MAPS, showsMaps)),
                configuration);
    }

    void write(Node result) {
        result.getAllProperties().keySet().stream()
                .filter(StoredSettings::isOwn)
                .forEach(result::removeProperty);
        configuration.forEach((key, value) -> result.setProperty(
                PREFIX + key,
                value instanceof List<?> list
                        ? list.stream().map(String::valueOf).toArray(String[]::new)
                        : value));
        // A result in format 1 can be neither of cores nor from maps. It does not get these two properties, so that it
        // stays just as release 1.0 stored it.
        if (format(ResultKind.MAXIMAL) > 1) {
            result.setProperty(HOLDS_CORES, holdsCores);
            result.setProperty(FROM_MAPS, isFromMaps);
        }
    }

    /**
     * The names of the properties that the write read as input. In a result from maps, timeProp and the like name keys of
     * the maps, but controlFor is also read from their nodes.
     */
    public List<Object> inputProperties() {
        return (isFromMaps ? Stream.of(CONTROL_FOR) : Stream.of(TIME, END, WEIGHT, CONTROL_FOR))
                .<Object>flatMap(key -> Refusals.entries(configuration.getOrDefault(key, List.of())).stream())
                .toList();
    }

    public List<Label> itemLabels() {
        return StoredValues.entries(configuration.getOrDefault(THROUGH, List.of())).stream()
                .map(label -> Label.label(label.toString()))
                .toList();
    }

    public boolean bridgesGaps() {
        return StoredValues.integer(configuration.get(MAX_GAP), 0) != 0;
    }

    public WindowSize window() {
        return Arguments.window("its window", configuration.get(WINDOW));
    }

    /** The settings that read a time just as the write read its times. */
    public TimeSettings timing() {
        Map<String, Object> keys = new HashMap<>();
        WINDOW_KEYS.forEach((name, key) -> keys.put(key.toString(), configuration.get(name)));
        try {
            return timing(keys);
        } catch (IllegalArgumentException refused) {
            // Earlier releases accepted some timeFormat patterns that are now refused. The pattern does not affect
            // where windows begin, so such a result is read without it.
            keys.remove(Key.TIME_FORMAT.toString());
            return timing(keys);
        }
    }

    private TimeSettings timing(Map<String, Object> keys) {
        return TimeSettings.of(
                new Config(keys, Set.copyOf(WINDOW_KEYS.values()), "the stored result"),
                window() instanceof WindowSize.Calendar);
    }
}
