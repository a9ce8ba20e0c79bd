package spantruss.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.call.TopTeams;
import spantruss.call.WindowSurvey.TopGroup;
import spantruss.config.Refusals;
import spantruss.suggest.model.DatabaseSample;
import spantruss.suggest.model.Model;
import spantruss.suggest.model.PathModel;
import spantruss.suggest.model.TypeSample;
import spantruss.suggest.property.IntervalEnd;
import spantruss.suggest.property.PropertySample;
import spantruss.suggest.property.TimeChoice;

/** Words the column {@code reason}, in sentences that are short enough for a line each. */
final class Reasons {
    static final String NO_RELATIONSHIPS = "There are no relationships to mine. Load some, each with a time.";

    /** A sample leaves out most nodes of each item, which alone can make items look alike. */
    private static final String COPIES_IN_SAMPLE =
            "In the sample, many items have the same nodes, as lots or copies do; spantruss.teams.stats warns if that holds for all.";

    private static final int MOST_LISTED = 3;

    private Reasons() {}

    /** What the statements read, what the trial found, and what was left out. */
    static String of(ModelTrial trial, Optional<SharedTrait> trait) {
        List<String> sentences = new ArrayList<>(List.of(reading(trial.model()), finding(trial)));
        sentences.addAll(new LuckReasons(trial).sentences());
        Optional.ofNullable(trial.teams().found())
                .map(TopTeams::copies)
                .map(warning -> trial.sample().isComplete() ? warning : COPIES_IN_SAMPLE)
                .ifPresent(sentences::add);
        trait.ifPresent(found -> sentences.add(found.advice()));
        if (trial.suitsWithin()) {
            sentences.add("The times are exact and many share an item, so add within: 'PT1M'"
                    + (trial.hasCrowds() ? ", in place of any crowdSize," : "")
                    + " to count only those who came within a minute of each other.");
        }
        if (trial.model().time().ignoresLength()) {
            sentences.add("An item counts when it begins, since a long one is still one meeting.");
        }
        if (trial.model() instanceof PathModel) {
            sentences.add("The statements collect maps, so relType is null.");
        }
        if (!trial.strays().values().isEmpty()) {
            sentences.add("A few times lie far from the rest ("
                    + listed(trial.strays().values()) + "), and are left out by "
                    + String.join(" and ", trial.strays().keys().keySet()) + ".");
        }
        IntervalEnd end = trial.model().time().end();
        if (end != null && !end.placeholders().isEmpty()) {
            sentences.add("An end of " + listed(end.placeholders()) + " is taken to mean none.");
        }
        if (trial.config().containsKey("onInvalid")) {
            sentences.add((trial.unreadable() > 0
                            ? "Some times are unreadable" + (end == null ? "" : " or end before they start")
                                    + ", and are skipped"
                            : "Any unreadable times are skipped")
                    + "; spantruss.groups.stats counts them.");
        }
        if (!trial.sample().otherLabels().isEmpty()) {
            sentences.add("A few nodes have another label ("
                    + String.join(", ", trial.sample().otherLabels()) + "), which played no part in this suggestion.");
        }
        if (trial.hasCrowds()) {
            sentences.add(
                    "Groups leave out the items that very many share at once, and teams may miss those who met only there.");
        }
        return String.join(" ", sentences);
    }

    private static String reading(Model model) {
        String members = model.memberLabels().isEmpty() || model.memberLabels().size() > MOST_LISTED
                ? "Nodes"
                : String.join(" and ", model.memberLabels()) + " nodes";
        String ties = model.hasItems() ? members + " that share " + withArticle(model.itemLabels()) : "Direct ties";
        if (model instanceof PathModel path && path.toItem().size() > 1) {
            ties += " by way of " + withArticle(List.of(path.toItem().get(0).toLabel()));
        }
        String holder = model.timeLabels().isEmpty()
                ? ""
                : " of the "
                        + (model.timeLabels().size() > MOST_LISTED ? "item" : String.join(" or ", model.timeLabels()));
        return ties + ", with " + Refusals.show(model.time().property()) + holder + " read as "
                + model.time().description() + ".";
    }

    private static String withArticle(List<String> labels) {
        return labels.stream()
                .limit(MOST_LISTED)
                .map(label -> (label.matches("(?is)[aeio].*") ? "an " : "a ") + label)
                .collect(Collectors.joining(" or ", "", labels.size() > MOST_LISTED ? " or others" : ""));
    }

    private static String finding(ModelTrial trial) {
        String data = trial.sample().isComplete() ? "The data has " : "A sample has ";
        TopGroup top = trial.groups().shown().stream()
                .max(Comparator.comparingLong(TopGroup::strength))
                .orElse(null);
        if (top == null) {
            return data + "no group at any window.";
        }
        long windows = top.episodes().windowCount();
        return data + (trial.needsCores() ? "no triangle, but a core of " : "a group of ")
                + top.members().size() + " for " + windows + (windows == 1 ? " window." : " windows.");
    }

    private static String listed(List<?> values) {
        return values.stream().limit(MOST_LISTED).map(Refusals::show).collect(Collectors.joining(", "))
                + (values.size() > MOST_LISTED ? ", …" : "");
    }

    /** A sentence about the types that were passed over because they tie no two nodes, or nothing. */
    static String loops(DatabaseSample database) {
        List<String> types = database.types().stream()
                .filter(TypeSample::hasOnlyLoops)
                .map(TypeSample::name)
                .toList();
        return types.isEmpty()
                ? ""
                : " Types that only lead from a node to itself are passed over (" + listed(types) + ").";
    }

    /** Sentences about what a wide schema left no time for, or nothing. */
    static String notTried(DatabaseSample database, int models) {
        List<String> types = database.unexplored();
        String paths = types.isEmpty()
                ? ""
                : " Longer paths from " + types.size() + " of the types were not tried (" + listed(types) + ").";
        String others = models <= 0 ? "" : " Less likely models were not tried (" + models + ").";
        return paths
                + others
                + (types.isEmpty() && models <= 0 ? "" : " Give suggest the key relType to look at fewer types.");
    }

    /**
     * Why no statement is suggested for a relationship type. The text lists the properties that were seen on its
     * relationships and their nodes.
     */
    static String whyNoCall(TypeSample type, DatabaseSample database, @Nullable String refusal) {
        if (refusal != null) {
            return "A trial with these relationships, given as maps, was refused: " + refusal;
        }
        if (type.hasOnlyLoops()) {
            return "Each of these relationships leads from a node to itself, so they tie no two nodes together."
                    + " If a property ties their nodes, give collect({source: a, item: x, time: …}) as relType, which takes maps.";
        }
        PropertySample own = database.properties(type.relationships());
        PropertySample starts = database.properties(type.ends(false));
        PropertySample ends = database.properties(type.ends(true));
        String seen = "Their properties: " + names(own) + ". Those of their start nodes: " + names(starts)
                + ". Those of their end nodes: " + names(ends) + ".";
        Optional<TimeChoice> time = Stream.of(own, ends, starts)
                .flatMap(sample -> database.timesIn(sample).stream())
                .min(Comparator.comparingInt(TimeChoice::doubt));
        if (time.isEmpty()) {
            return "Nothing " + (database.timeProperties().isEmpty() ? "" : "that timeProp names ")
                    + "on these relationships or their nodes looks like a time. " + seen
                    + " If one of them is, name it in spantruss.windows; if the time is further away, give maps as relType.";
        }
        return Refusals.show(time.get().property())
                + " looks like a time, but no two nodes were found that these relationships tie together at such a time. "
                + "If the data has only the winners, load the other bidders too. " + seen
                + " If a property or a longer path ties them, this model needs maps. MATCH the pattern, and give"
                + " collect({source: a, target: b, time: …}) or collect({source: a, item: x, time: …}) as relType.";
    }

    private static String names(PropertySample sample) {
        return sample.names().isEmpty() ? "none" : String.join(", ", sample.names());
    }
}
