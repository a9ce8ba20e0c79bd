package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.input.source.RelationshipScan;
import spantruss.suggest.property.Proportion;

/**
 * The ties on which a model is tried.
 *
 * @param isComplete whether these are all its ties
 * @param otherLabels if a few of the relationships' nodes have none of the labels that the model expects, their labels
 */
public record TieSample(List<SampledTie> ties, boolean isComplete, Set<String> otherLabels) {
    /** All ties of a model if there are at most about {@code budget}, and otherwise about that many. */
    public static TieSample of(Model model, DatabaseSample database, int budget) {
        return model.tieCount() <= budget ? complete(model, database, budget) : partial(model, database, budget);
    }

    // There may be far more ties than Model.tieCount says, as it is an estimate for a PathModel, and counts a list of
    // times as one. Reading then stops early, and the sample is marked as incomplete.
    private static TieSample complete(Model model, DatabaseSample database, int budget) {
        GatheredTies ties = new GatheredTies(model, database.job());
        List<Relationship> read = new ArrayList<>();
        Set<String> types = model.types().stream().map(TypeSample::name).collect(Collectors.toSet());
        RelationshipScan.ofTypes(database.tx(), new TreeSet<>(types), database.job())
                .forEachWhile("trying a model", (relationship, type) -> {
                    ties.addTiesOf(relationship);
                    read.add(relationship);
                    return ties.count() <= 2 * budget;
                });
        boolean isComplete = ties.count() <= 2 * budget
                && ties.list().stream().allMatch(tie -> tie.timeCount() < SampledTie.MOST_TIMES);
        return new TieSample(ties.list(), isComplete, otherLabels(model, read));
    }

    /**
     * About {@code budget} ties around a few members. A made-up tie is added for each of the least and greatest times
     * in the database, so that the trial notices a stray time, such as 9999-12-31, that the sample missed.
     */
    private static TieSample partial(Model model, DatabaseSample database, int budget) {
        List<SampledTie> ties = NeighbourhoodSampler.gather(model, budget, database.job());
        if (!ties.isEmpty()) {
            SampledTie any = ties.get(0);
            database.extremeTimes(model)
                    .forEach(time -> ties.add(new SampledTie(any.member(), any.other(), time, time, null)));
        }
        return new TieSample(ties, false, otherLabels(model, model.sampledRelationships()));
    }

    private static Set<String> otherLabels(Model model, List<Relationship> relationships) {
        List<String> known = new ArrayList<>(model.memberLabels());
        known.addAll(
                model instanceof PathModel path ? List.of(path.toItem().get(0).toLabel()) : model.itemLabels());
        Map<Node, Boolean> isOther = new HashMap<>();
        List<Node> others = relationships.stream()
                .flatMap(relationship -> Stream.of(relationship.getStartNode(), relationship.getEndNode()))
                .filter(node -> isOther.computeIfAbsent(
                        node, unused -> !Labels.hasAny(node, known) && !LiveGraph.isStored(node)))
                .toList();
        return model.memberLabels().isEmpty() || !Proportion.isMinor(others.size(), relationships.size())
                ? Set.of()
                : new TreeSet<>(Labels.byFrequency(others));
    }
}
