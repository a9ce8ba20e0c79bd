package spantruss.config;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.graph.EdgeRules;
import spantruss.time.Grid;
import spantruss.time.WindowSize;
import spantruss.time.parse.TimeReader;

/**
 * What a call reads from the database, and the rules by which that input becomes edges.
 *
 * @param through the labels of the nodes that are items
 * @param within the value as the caller gave it; it can be checked only once it is known whether windows are numbers or
 *     durations, which {@link #within(TimeReader)} does
 */
public record InputSettings(
        TieSelection selection,
        String timeProperty,
        @Nullable String endProperty,
        boolean endExclusive,
        boolean openEnded,
        @Nullable String weightProperty,
        List<String> nodeLabels,
        List<String> through,
        @Nullable Object within,
        List<String> controlFor,
        boolean skipsInvalid,
        boolean usesIndex,
        EdgeRules rules) {
    private enum OnInvalid {
        FAIL,
        SKIP
    }

    /**
     * Checks the arguments and keys.
     *
     * @param isLabel tells whether the database knows a label, and so whether 'A|B' is one label or two
     * @param weighsTies whether the weights of direct ties count by themselves, as for teams, and not only towards minWeight
     */
    public static InputSettings of(
            @Nullable Object relType,
            @Nullable String timeProp,
            Config config,
            Predicate<String> isLabel,
            boolean weighsTies) {
        TieSelection selection = TieSelection.of(relType);
        String timeProperty = Arguments.name("timeProp", timeProp);
        config.resolve("relType", selection.description());
        config.resolve("timeProp", timeProperty);
        String endProperty = config.name(Key.END_PROPERTY);
        List<String> through = through(config, isLabel);
        List<String> nodeLabels = config.names(Key.NODE_LABELS);
        boolean hasItems = !through.isEmpty() || selection.isItemMaps();
        refuseMeaningless(config, hasItems || selection.isEmpty(), !Collections.disjoint(nodeLabels, through));
        config.refuseIf(
                !config.has(Key.MIN_WEIGHT) && (hasItems || !weighsTies),
                Key.WEIGHT_PROPERTY,
                (weighsTies ? "the weights of items have" : "it has")
                        + " no effect without minWeight. Add minWeight, or remove it");
        return new InputSettings(
                selection,
                timeProperty,
                endProperty,
                endProperty != null && config.flag(Key.END_EXCLUSIVE),
                config.has(Key.OPEN_ENDED) && config.flag(Key.OPEN_ENDED),
                config.name(Key.WEIGHT_PROPERTY),
                nodeLabels,
                through,
                config.recorded(Key.WITHIN),
                config.names(Key.CONTROL_FOR).stream().distinct().toList(),
                config.choice(Key.ON_INVALID, OnInvalid.FAIL) == OnInvalid.SKIP,
                config.has(Key.USE_INDEX) && config.flag(Key.USE_INDEX),
                rules(config, hasItems));
    }

    /** The key {@code crowdSize}, which only the shares of teams go by. */
    public static OptionalInt crowdSize(Config config) {
        return config.has(Key.CROWD_SIZE)
                ? OptionalInt.of(config.optionalInt(Key.CROWD_SIZE, 2, 0))
                : OptionalInt.empty();
    }

    /** Whether a tie joins a node to an item, and not to another node. */
    public boolean hasItems() {
        return !through.isEmpty() || selection.isItemMaps();
    }

    public WindowSize within(TimeReader reader) {
        return Arguments.distance(Key.WITHIN, requireNonNull(within), reader);
    }

    /**
     * The names of the database properties that the call reads. The keys of maps are not properties,
     * but {@code controlFor} is also read from their nodes.
     */
    public List<String> properties() {
        Stream<@Nullable String> ofTies =
                selection.isMaps() ? Stream.empty() : Stream.of(timeProperty, endProperty, weightProperty);
        return Stream.concat(ofTies.filter(Objects::nonNull), controlFor.stream())
                .toList();
    }

    private static List<String> through(Config config, Predicate<String> isLabel) {
        List<String> labels = config.names(Key.THROUGH).stream()
                .flatMap(written -> Arguments.splitAtBars(written, isLabel).stream())
                .distinct()
                .toList();
        if (!labels.isEmpty()) {
            config.resolve(Key.THROUGH, labels.size() == 1 ? labels.get(0) : labels);
        }
        return labels;
    }

    private static void refuseMeaningless(Config config, boolean hasItems, boolean itemsAreMembers) {
        config.refuseIf(
                !config.has(Key.END_PROPERTY),
                Key.END_EXCLUSIVE,
                "it has no effect without endProperty. Add endProperty, or remove it");
        config.refuseIf(
                config.has(Key.END_PROPERTY) && Boolean.TRUE.equals(config.raw(Key.OPEN_ENDED)),
                Key.OPEN_ENDED,
                "with endProperty, a tie that has no end goes on anyway. Remove it");
        config.refuseIf(
                config.has(Key.WITHIN),
                Key.CROWD_SIZE,
                "with within, only those who meet are paired anyway. Remove it, or shorten within");
        for (Key key : List.of(Key.MAX_GROUP_SIZE, Key.WITHIN, Key.CROWD_SIZE)) {
            config.refuseIf(
                    !hasItems,
                    key,
                    "it has no effect without through, or maps with an item. Add through, or remove it");
        }

        config.refuseIf(
                !config.has(Key.WEIGHT_PROPERTY) && WindowSize.Calendar.from(config.raw(Key.MIN_WEIGHT)) != null,
                Key.MIN_WEIGHT,
                "without weightProperty it is a count. Name the property that holds the lengths");
        config.refuseIf(
                itemsAreMembers,
                Key.NODE_LABELS,
                "with through it selects the nodes that share items, not the items. Take the label of through out of it, or remove nodeLabels");
    }

    /**
     * Reads the rules by which contacts become edges.
     *
     * <p>With {@code within}, visits to items have been turned into contacts between two nodes before the rules apply,
     * so {@code throughItems} is false. If {@code minWeight} is set too, the rules are {@code weighted} even without a
     * {@code weightProperty}. A meeting may be passed on as several contacts, one for each visit in it, and all but the
     * first weigh 0. Without weights, each of those would count towards {@code minWeight}.
     */
    private static EdgeRules rules(Config config, boolean hasItems) {
        Object minWeight = config.recorded(Key.MIN_WEIGHT);
        WindowSize.Calendar duration = WindowSize.Calendar.from(minWeight);
        return new EdgeRules(
                config.integer(Key.MAX_GAP, 0, 0, Grid.MAX_WINDOW),
                minWeight == null
                        ? null
                        : Arguments.positive(Key.MIN_WEIGHT, duration == null ? minWeight : duration.meanSeconds()),
                config.has(Key.WEIGHT_PROPERTY) || (config.has(Key.WITHIN) && minWeight != null),
                hasItems && !config.has(Key.WITHIN),
                config.optionalInt(Key.MAX_GROUP_SIZE, 2, EdgeRules.ANY_GROUP_SIZE));
    }
}
