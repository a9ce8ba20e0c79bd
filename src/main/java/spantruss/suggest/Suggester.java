package spantruss.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import spantruss.call.Call;
import spantruss.config.Key;
import spantruss.config.TieSelection;
import spantruss.input.source.RelationshipScan;
import spantruss.job.RefusalException;
import spantruss.rows.SuggestionRow;
import spantruss.server.DatabaseNames;
import spantruss.store.format.Marks;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.suggest.model.DatabaseSample;
import spantruss.suggest.model.Model;
import spantruss.suggest.model.TieSample;
import spantruss.suggest.model.TypeModel;
import spantruss.suggest.model.TypeSample;
import spantruss.suggest.property.PropertyReader;

/**
 * Samples the database, and mines each of the likeliest models on all of its ties or on some of them. Each model that
 * gives any edge becomes a row of {@code spantruss.suggest}.
 */
public record Suggester(Call call) {
    private static final int MOST_ROWS = 10;
    private static final int MOST_TRIED = 30;

    /**
     * The likeliest models are tried on all their ties, until this many ties have been tried in total. Later models get
     * a sample.
     */
    private static final int MOST_IN_FULL_TRIALS = 60_000;

    private static final int MOST_IN_SECOND_LOOK = 150_000;
    private static final int LEAST_SAMPLED = 15_000;

    /**
     * The sample size for a model that has more doubt than one which already worked. It cannot become the first row, so
     * a small trial is enough.
     */
    private static final int SAMPLED_FOR_ALTERNATIVE = 5000;

    /** A model is not tried at all when its doubt exceeds by this much that of a model which already worked. */
    private static final int HOPELESS = 6;

    /**
     * Doubt added to a model that has under a twentieth of the ties of the largest model, because it is less likely to
     * be what the data is about.
     */
    private static final int DOUBT_OF_SMALL_MODEL = 2;

    /** A row, and how doubtful its model is. The least doubtful row comes first. */
    private record Candidate(SuggestionRow row, int doubt, boolean mayHaveMissed) {}

    public Stream<SuggestionRow> rows() {
        Transaction tx = call.server().tx();
        RelationshipScan scan = call.config().has(Key.REL_TYPE)
                ? RelationshipScan.of(tx, TieSelection.of(call.config().names(Key.REL_TYPE)), call.job())
                : RelationshipScan.ofTypes(tx, DatabaseNames.types(tx), call.job());
        DatabaseSample database = new DatabaseSample(
                tx,
                scan,
                new PropertyReader(marksOfStoredResults(tx), call.config().names(Key.TIME_PROP)),
                call.job());
        if (database.types().isEmpty()) {
            return Stream.of(SuggestionRow.withoutCall(null, 0, Reasons.NO_RELATIONSHIPS));
        }
        List<Model> models = database.models();
        Map<TypeSample, String> refusals = new HashMap<>();
        List<Candidate> found = tryModels(models, database, refusals);
        String leftOut =
                Reasons.notTried(database, models.size() - (found.size() == MOST_ROWS ? MOST_ROWS : MOST_TRIED));
        if (found.isEmpty()) {
            return database.types().stream()
                    .limit(MOST_ROWS)
                    .map(type -> SuggestionRow.withoutCall(
                            type.name(),
                            type.count(),
                            Reasons.whyNoCall(type, database, refusals.get(type)) + leftOut));
        }
        return found.stream()
                .sorted(Comparator.comparingInt(Candidate::doubt)
                        .thenComparingLong(candidate -> -candidate.row.relationshipCount()))
                .map(candidate -> candidate.row.withReason(candidate.row.reason() + Reasons.loops(database) + leftOut));
    }

    private static Set<String> marksOfStoredResults(Transaction tx) {
        Set<String> marks = new HashSet<>();
        ResultNode.forEach(
                tx,
                result -> NodeKind.OF_ROWS.forEach(
                        kind -> marks.addAll(Marks.of(result.name(), kind).keys())));
        return marks;
    }

    /** A model whose ties are refused gives no row. Why is put into {@code refusals}. */
    private List<Candidate> tryModels(List<Model> models, DatabaseSample database, Map<TypeSample, String> refusals) {
        long largest = models.stream().mapToLong(Model::tieCount).max().orElse(0);
        ToIntFunction<Model> doubtOfSize = model -> 20 * model.tieCount() < largest ? DOUBT_OF_SMALL_MODEL : 0;
        List<Model> likeliest = models.stream()
                .sorted(Comparator.comparingInt((Model model) -> model.doubt() + doubtOfSize.applyAsInt(model))
                        .thenComparingLong(model -> -model.tieCount()))
                .limit(MOST_TRIED)
                .toList();
        List<Candidate> found = new ArrayList<>();
        long tiesTried = 0;
        for (Model model : likeliest) {
            int extraDoubt = found.stream()
                    .mapToInt(row -> model.doubt() - row.doubt)
                    .max()
                    .orElse(0);
            if (found.size() == MOST_ROWS || extraDoubt >= HOPELESS) {
                continue;
            }
            int budget = extraDoubt > 0 || tiesTried > MOST_IN_FULL_TRIALS
                    ? SAMPLED_FOR_ALTERNATIVE
                    : budget(model, tiesTried);
            tiesTried += Math.min(budget, model.tieCount());
            try {
                Optional<Candidate> tried = tryModel(model, budget, database);
                // A sample can miss the few rows that stand out, so the likeliest model gets a second look.
                int larger = model.tieCount() <= MOST_IN_SECOND_LOOK ? MOST_IN_SECOND_LOOK : MOST_IN_FULL_TRIALS;
                if (found.isEmpty()
                        && budget < larger
                        && tried.filter(Candidate::mayHaveMissed).isPresent()) {
                    tried = tryModel(model, larger, database);
                }
                tried.map(row -> new Candidate(row.row, row.doubt + doubtOfSize.applyAsInt(model), false))
                        .ifPresent(found::add);
            } catch (RefusalException refusal) {
                model.types().forEach(type -> refusals.putIfAbsent(type, String.valueOf(refusal.getMessage())));
            }
        }
        return found;
    }

    private Optional<Candidate> tryModel(Model model, int budget, DatabaseSample database) {
        return call.job()
                .withTemporaryMemory(() -> ModelTrial.of(model, TieSample.of(model, database, budget), call)
                        .map(trial -> new Candidate(row(trial, database), trial.doubt(), trial.mayHaveMissed())));
    }

    /** The most ties to try a model on, if it could still become the first row. */
    private static int budget(Model model, long tiesTried) {
        long ties = model.tieCount();
        return tiesTried + ties <= MOST_IN_FULL_TRIALS
                ? MOST_IN_FULL_TRIALS
                : (int) Math.min(MOST_IN_FULL_TRIALS, Math.max(LEAST_SAMPLED, ties / 100));
    }

    private static SuggestionRow row(ModelTrial trial, DatabaseSample database) {
        Statements statements = new Statements(trial, database);
        return new SuggestionRow(
                statements.groups(),
                trial.model() instanceof TypeModel typed ? typed.relType() : null,
                statements.timeProp(),
                trial.groups().size().spelling(),
                trial.config(),
                trial.model().tieCount(),
                Reasons.of(trial, SharedTrait.of(trial, database)),
                statements.teams(),
                statements.pairs());
    }
}
