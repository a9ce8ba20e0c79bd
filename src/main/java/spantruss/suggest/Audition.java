package spantruss.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import spantruss.call.Call;
import spantruss.call.WindowSurvey;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.time.window.WindowSize;

/**
 * What came of mining a model, or a part of it, at the windows that suit its times.
 *
 * @param k of the best subgraph at that window, or 0 if none was more than single edges
 * @param isWhole whether all relationships were mined
 */
record Audition(Model model, Map<String, Object> config, Object window, int k, long windows, boolean isWhole) {
    private static final int MINED_WHOLE = 30_000;
    private static final int LEAST_GATHERED = 15_000;
    private static final int MOST_GATHERED = 60_000;

    private static final int SIZES_BELOW_THE_COARSEST = 3;

    /** Null when the model gives no pair of nodes at all, or cannot be read. */
    static @Nullable Audition of(Model model, Call call) {
        return call.job()
                .withTemporaryMemory(() -> {
                    boolean isWhole = model.relationshipCount() <= MINED_WHOLE;
                    int budget =
                            (int) Math.min(MOST_GATHERED, Math.max(LEAST_GATHERED, model.relationshipCount() / 100));
                    Object ties = isWhole ? model.relType() : Snowball.of(model, budget, call.job());
                    Map<String, Object> config = model.config();
                    Optional<Audition> trusses = attempt(model, config, ties, isWhole, call);
                    if (trusses.isEmpty() || trusses.get().k > 0) {
                        return trusses;
                    }
                    Map<String, Object> ofCores = new TreeMap<>(config);
                    ofCores.put("cohesion", "core");
                    return attempt(model, ofCores, ties, isWhole, call)
                            .filter(cores -> cores.k > 0)
                            .or(() -> trusses);
                })
                .orElse(null);
    }

    // From the coarsest down: groups get weaker and last more windows, until they fall apart.
    private static Optional<Audition> attempt(
            Model model, Map<String, Object> config, Object ties, boolean isWhole, Call call) {
        WindowSurvey survey;
        try {
            survey = new WindowSurvey(
                    new Call(
                            call.server(),
                            call.procedure(),
                            new Config(config, Key.inputAnd(), call.procedure()),
                            call.job()),
                    ties,
                    model.time().property());
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
        int leastK = config.containsKey("cohesion") ? 1 : 2;
        List<WindowSize> sizes = survey.sizes();
        Audition best = null;
        boolean holdsTogether = true;
        for (int i = sizes.size() - 1; i >= 0 && holdsTogether; i--) {
            WindowSize size = sizes.get(i);
            Optional<Audition> top = survey.extents(size).stream()
                    .map(truss -> new Audition(
                            model,
                            config,
                            size.spelling(),
                            truss.k() > leastK ? truss.k() : 0,
                            truss.windows(),
                            isWhole))
                    .max(Comparator.comparingDouble(Audition::score));
            if (top.isPresent() && (best == null || top.get().score() > best.score())) {
                best = top.get();
            }
            holdsTogether = top.isPresent() && top.get().k > 0;
        }
        if (best != null && best.k == 0) {
            best = new Audition(
                    model,
                    config,
                    sizes.get(Math.max(0, sizes.size() - 1 - SIZES_BELOW_THE_COARSEST))
                            .spelling(),
                    0,
                    0,
                    isWhole);
        }
        return Optional.ofNullable(best);
    }

    /** Many windows count for more than a high k, which a long window gives by chance. */
    double score() {
        return k == 0 ? 0 : Math.sqrt(k - (config.containsKey("cohesion") ? 1 : 2)) * (windows - 0.9);
    }

    /** Lower is better. */
    int rank() {
        return model.doubt() + (k == 0 ? 10 : config.containsKey("cohesion") ? 3 : windows == 1 ? 1 : 0);
    }
}
