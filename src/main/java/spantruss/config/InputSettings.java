package spantruss.config;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.graph.EdgeRules;
import spantruss.time.window.Grid;

/** What a call reads from the database, and the rules that make edges of it. */
public record InputSettings(
        TieSelection selection,
        String timeProperty,
        @Nullable String endProperty,
        boolean endExclusive,
        @Nullable String weightProperty,
        List<String> nodeLabels,
        @Nullable String through,
        boolean skipsInvalid,
        EdgeRules rules) {

    private enum OnInvalid {
        FAIL,
        SKIP
    }

    public static InputSettings of(@Nullable Object relType, @Nullable String timeProp, Config config) {
        TieSelection selection = TieSelection.of(relType);
        String timeProperty = Arguments.name("timeProp", timeProp);
        config.resolve("relType", selection.description());
        config.resolve("timeProp", timeProperty);
        String endProperty = config.name(Key.END_PROPERTY);
        String through = config.name(Key.THROUGH);
        List<String> nodeLabels = config.names(Key.NODE_LABELS);
        refuseMeaningless(config, through != null && nodeLabels.contains(through));
        return new InputSettings(
                selection,
                timeProperty,
                endProperty,
                endProperty != null && config.flag(Key.END_EXCLUSIVE),
                config.name(Key.WEIGHT_PROPERTY),
                nodeLabels,
                through,
                config.choice(Key.ON_INVALID, OnInvalid.FAIL) == OnInvalid.SKIP,
                rules(config));
    }

    /** The names of the properties read. */
    public List<String> properties() {
        return Stream.of(timeProperty, endProperty, weightProperty)
                .filter(Objects::nonNull)
                .toList();
    }

    private static void refuseMeaningless(Config config, boolean itemsAreMembers) {
        config.refuseIf(
                !config.has(Key.END_PROPERTY),
                Key.END_EXCLUSIVE,
                "it has no effect without endProperty. Add endProperty, or remove it");
        config.refuseIf(
                !config.has(Key.THROUGH),
                Key.MAX_GROUP_SIZE,
                "it has no effect without through. Add through, or remove it");
        config.refuseIf(
                config.has(Key.THROUGH),
                Key.WEIGHT_PROPERTY,
                "with through an edge weighs as much as the items shared. Remove it, and use minWeight alone");
        config.refuseIf(
                !config.has(Key.MIN_WEIGHT),
                Key.WEIGHT_PROPERTY,
                "it has no effect without minWeight. Add minWeight, or remove it");
        config.refuseIf(
                itemsAreMembers,
                Key.NODE_LABELS,
                "with through it selects the nodes that share items, not the items. Take the label of through out of it");
    }

    private static EdgeRules rules(Config config) {
        Object minWeight = config.raw(Key.MIN_WEIGHT);
        if (minWeight != null) {
            config.resolve(Key.MIN_WEIGHT, minWeight);
        }
        return new EdgeRules(
                config.integer(Key.MAX_GAP, 0, 0, Grid.MAX_WINDOW),
                minWeight == null ? null : Arguments.positive(Key.MIN_WEIGHT, minWeight),
                config.has(Key.WEIGHT_PROPERTY),
                config.has(Key.THROUGH),
                config.optionalInt(Key.MAX_GROUP_SIZE, 2, EdgeRules.ANY_GROUP_SIZE));
    }
}
