package spantruss.suggest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.call.Call;
import spantruss.call.TopTeams;
import spantruss.call.WindowSurvey;
import spantruss.call.WindowSurvey.TopGroups;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.Skip;
import spantruss.mining.significance.PValues;
import spantruss.suggest.model.Model;
import spantruss.suggest.model.PathModel;
import spantruss.suggest.model.SampledTie;
import spantruss.suggest.model.TieSample;
import spantruss.suggest.property.Proportion;
import spantruss.suggest.property.Spelling;
import spantruss.suggest.property.StrayTimes;
import spantruss.time.TimeType;

/**
 * What came of mining a model's ties, or a sample of them, at the windows that suit their times.
 *
 * @param config the config map of the suggested calls, which suits every procedure that mines
 * @param timeType the type in which those calls will return {@code spanStart} and {@code spanEnd}
 * @param unreadable how many of the sampled times could not be read, or ended before they began
 * @param suitsWithin whether the times are exact enough, and the items shared widely enough, to ask who came at once
 * @param pairsStandOut whether any pair does at the window of the teams
 */
record ModelTrial(
        Model model,
        TieSample sample,
        Map<String, Object> config,
        TimeType timeType,
        StrayTimes strays,
        long unreadable,
        boolean suitsWithin,
        TopGroups groups,
        TeamWindow teams,
        boolean pairsStandOut) {
    /** The keys under which the map of a tie has its time and its end. */
    static final String TIME_KEY = "time";

    static final String END_KEY = "end";

    private static final String MAX_GROUP_SIZE = "maxGroupSize";
    private static final int TIES_ASKED = 1000;
    private static final int CROWDED = 500;
    private static final int MANY_AT_AN_ITEM = 10;
    private static final long LARGEST_GROUP = 200;
    private static final int DOUBT_OF_NO_GROUP = 10;
    private static final int DOUBT_OF_NO_TRIANGLE = 3;
    private static final int DOUBT_OF_LUCK = 2;

    /**
     * Empty when the model gives no pair of nodes at all.
     *
     * @throws RefusalException if the suggested calls would refuse these ties
     */
    static Optional<ModelTrial> of(Model model, TieSample sample, Call call) {
        if (sample.ties().isEmpty()) {
            return Optional.empty();
        }
        List<Map<String, @Nullable Object>> maps =
                sample.ties().stream().map(tie -> asMap(tie, model)).toList();
        Map<String, Object> keys = new TreeMap<>(model.time().keys());
        if (hasCrowdedItems(model, sample)) {
            keys.put(MAX_GROUP_SIZE, LARGEST_GROUP);
        }
        WindowSurvey survey = survey(call, model, maps, keys);
        long unreadable = survey.report().count(Skip.INVALID_TIME);
        StrayTimes strays = StrayTimes.among(survey.starts(), writtenTimes(sample), model.time(), sample.isComplete());
        if (!strays.keys().isEmpty()) {
            keys.putAll(strays.keys());
            survey = survey(call, model, maps, keys);
        }
        TopGroups groups = GroupWindow.choose(survey, sample.isComplete()).orElse(null);
        if (groups == null) {
            return Optional.empty();
        }
        if (groups.shown().isEmpty()) {
            Map<String, Object> ofCores = new TreeMap<>(keys);
            ofCores.put("cohesion", "core");
            WindowSurvey surveyOfCores = survey(call, model, maps, ofCores);
            TopGroups cores =
                    GroupWindow.choose(surveyOfCores, sample.isComplete()).orElse(groups);
            if (!cores.shown().isEmpty()) {
                groups = cores;
                keys = ofCores;
                survey = surveyOfCores;
            }
        }
        WindowSurvey ofTeams = keys.containsKey(MAX_GROUP_SIZE) ? survey(call, model, maps, withCrowds(keys)) : survey;
        TeamWindow teams = TeamWindow.choose(ofTeams, model.time().spelling().scale(), sample.isComplete());
        unreadable += Math.max(survey.outOfRange(groups.size()), survey.outOfRange(teams.size()));
        if (unreadable > 0 || mayHaveUnseenFaults(model, sample)) {
            keys.put("onInvalid", "skip");
        }
        return Optional.of(new ModelTrial(
                model,
                sample,
                configOfCall(model, keys),
                survey.report().type(),
                strays,
                unreadable,
                suitsWithin(model, sample, survey),
                groups,
                teams,
                ofTeams.anyPairStandsOut(teams.size())));
    }

    /** Only groups have to leave out the largest items. Teams can count them, and so find a ring that fills them. */
    private static Map<String, Object> withCrowds(Map<String, Object> keys) {
        Map<String, Object> ofTeams = new TreeMap<>(keys);
        if (ofTeams.remove(MAX_GROUP_SIZE) != null) {
            ofTeams.put("crowdSize", LARGEST_GROUP);
        }
        return ofTeams;
    }

    private static Map<String, @Nullable Object> asMap(SampledTie tie, Model model) {
        Map<String, @Nullable Object> map = new HashMap<>();
        map.put("source", tie.member());
        map.put(model.hasItems() ? "item" : "target", tie.other());
        map.put(TIME_KEY, tie.time());
        map.put(END_KEY, tie.end());
        return map;
    }

    /**
     * Reads the ties with the very keys that the statements will have. Whatever the kind of model, they are passed as a list
     * of maps, since they may be only a sample. Unreadable times are skipped, so that they can be counted.
     */
    private static WindowSurvey survey(Call call, Model model, List<?> maps, Map<String, Object> keys) {
        Map<String, Object> ofMaps = new TreeMap<>(keys);
        ofMaps.replace("endProperty", END_KEY);
        ofMaps.put("onInvalid", "skip");
        Config config = new Config(ofMaps, Key.inputAnd(Key.CROWD_SIZE), call.procedure());
        return new WindowSurvey(
                new Call(call.server(), call.procedure(), config, call.job()),
                maps,
                TIME_KEY,
                model.time().spelling().scale() == Spelling.Scale.CALENDAR);
    }

    private static Map<String, Object> configOfCall(Model model, Map<String, Object> keys) {
        Map<String, Object> config = new TreeMap<>(keys);
        List<String> through = model.itemLabels();
        if (model instanceof PathModel) {
            config.replace("endProperty", END_KEY);
        } else if (!through.isEmpty()) {
            config.put("through", through.size() == 1 ? through.get(0) : through);
        }
        return config;
    }

    // Whether some item has so many ties that pairing up the nodes that share it would make too many pairs. An item
    // with many relationships is likely to be in the sample, so the sample is enough to tell.
    private static boolean hasCrowdedItems(Model model, TieSample sample) {
        return model.hasItems()
                && Proportion.spread(sample.ties(), TIES_ASKED).stream()
                        .map(SampledTie::other)
                        .distinct()
                        .anyMatch(item -> model.degreeOf(item) > CROWDED);
    }

    private static boolean suitsWithin(Model model, TieSample sample, WindowSurvey survey) {
        if (!model.hasItems() || model.isTimeOnItem() || model.time().spelling().scale() != Spelling.Scale.CALENDAR) {
            return false;
        }
        double[] seconds = survey.starts();
        return 2 * Arrays.stream(seconds).filter(second -> second % 60 != 0).count() > seconds.length
                && Proportion.spread(sample.ties(), TIES_ASKED).stream()
                        .map(SampledTie::other)
                        .distinct()
                        .max(Comparator.comparingInt(model::degreeOf))
                        .filter(item ->
                                Set.copyOf(model.membersAt(item, CROWDED)).size() >= MANY_AT_AN_ITEM)
                        .isPresent();
    }

    private static Stream<Object> writtenTimes(TieSample sample) {
        return sample.ties().stream()
                .map(SampledTie::time)
                .filter(Objects::nonNull)
                .flatMap(time -> Refusals.entries(time).stream());
    }

    /**
     * Whether a tie outside the sample could make the suggested call fail. That is so if the times are text, which can
     * be misspelt, or if the ties have ends, which can be before their starts.
     */
    private static boolean mayHaveUnseenFaults(Model model, TieSample sample) {
        return !sample.isComplete()
                && (model.time().end() != null || writtenTimes(sample).anyMatch(String.class::isInstance));
    }

    boolean hasCrowds() {
        return config.containsKey(MAX_GROUP_SIZE);
    }

    /** Groups of direct ties are never hidden, since a real burst can fail the test for luck. */
    Map<String, Object> configOfGroups() {
        Map<String, Object> keys = new TreeMap<>(config);
        if (model.hasItems() && groups.standOut()) {
            keys.put("maxPValue", PValues.STANDS_OUT);
        }
        return keys;
    }

    Map<String, Object> configOfTeams() {
        Map<String, Object> keys = withCrowds(config);
        if (showsConfirmedTeams()) {
            keys.put("confirmed", true);
        } else if (teams.standOut()) {
            keys.put("maxPValue", PValues.STANDS_OUT);
        }
        return keys;
    }

    Map<String, Object> configOfPairs() {
        Map<String, Object> keys = new TreeMap<>(config);
        keys.keySet().removeAll(Set.of(MAX_GROUP_SIZE, "cohesion"));
        keys.put("maxPValue", PValues.STANDS_OUT);
        return keys;
    }

    /** A sample misses most small rings, and among all the data they would be lost in the teams that luck makes. */
    boolean showsConfirmedTeams() {
        return teams.isConfirmed() || (teams.isTried() && !sample.isComplete());
    }

    /** For how many teams the data cannot tell. A sample leaves out most others itself, so it says nothing of that. */
    long inconclusiveTeams() {
        TopTeams found = teams.found();
        return found == null || !sample.isComplete() ? 0 : found.inconclusive();
    }

    /** Whether a mere sample showed little, so that a larger one may show more. */
    boolean mayHaveMissed() {
        return !sample.isComplete()
                && ((teams.isTried() && !teams.isConfirmed()) || (model.hasItems() && !groups.standOut()));
    }

    boolean needsCores() {
        return config.containsKey("cohesion");
    }

    /**
     * How much speaks against this suggestion: the doubt that the model had before the trial, plus more if the trial
     * found little. Lower is better.
     */
    int doubt() {
        return model.doubt()
                + (groups.shown().isEmpty() ? DOUBT_OF_NO_GROUP : needsCores() ? DOUBT_OF_NO_TRIANGLE : 0)
                + (teams.standOut() || groups.standOut() || (model.hasItems() && pairsStandOut) ? 0 : DOUBT_OF_LUCK);
    }
}
