package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Job;
import spantruss.suggest.property.ExtremeValues;
import spantruss.suggest.property.PropertyReader;
import spantruss.suggest.property.PropertySample;
import spantruss.suggest.property.TimeChoice;

/**
 * A sample of each relationship type, taken in one pass over the relationships. It also remembers which properties were
 * found to look like times, so that they are judged only once.
 */
public final class DatabaseSample {
    private final Transaction tx;
    private final Job job;
    private final PropertyReader reader;
    private final List<TypeSample> types;
    private final Set<String> unexplored = new LinkedHashSet<>();
    private final Map<List<String>, List<TimeChoice>> timesByLabels = new HashMap<>();
    private final Map<List<String>, List<TimeChoice>> timesByPattern = new HashMap<>();
    private final Map<List<String>, List<Object>> extremesByLabelAndProperty = new HashMap<>();

    public DatabaseSample(Transaction tx, RelationshipScan scan, PropertyReader reader, Job job) {
        this.tx = tx;
        this.job = job;
        this.reader = reader;
        this.types = TypeSample.of(scan, reader, job);
    }

    /** The sample of each relationship type. The type with the most relationships comes first. */
    public List<TypeSample> types() {
        return types;
    }

    /** Every way to read the sampled types as ties with times, in no order. */
    public List<Model> models() {
        List<Model> models = new ArrayList<>(new TypeModelFinder(this).find());
        models.addAll(new PathModelFinder(this, unexplored).find());
        return models;
    }

    /** The types from which {@link #models} did not follow every longer path, since the schema has too many. */
    public List<String> unexplored() {
        return List.copyOf(unexplored);
    }

    public PropertySample properties(List<? extends Entity> entities) {
        job.checkpoint();
        return reader.read(entities);
    }

    /** The properties of the sample that could be the time, likeliest first. */
    public List<TimeChoice> timesIn(PropertySample sample) {
        return reader.timesIn(sample);
    }

    /** The only properties that the caller allows as times, or none if any may be one. */
    public List<String> timeProperties() {
        return reader.timeProperties();
    }

    /**
     * The properties that could be times on nodes with these labels, judged from {@code nodes}. Many paths lead to the
     * same labels, so the first answer for these labels is reused, whatever nodes a later call passes.
     */
    List<TimeChoice> timesOnNodes(List<String> labels, List<Node> nodes) {
        return timesByLabels.computeIfAbsent(labels, unused -> timesIn(properties(nodes)));
    }

    /**
     * The properties that could be times on these relationships. The first answer for each {@code pattern} is reused. A
     * pattern is the type of the relationships, alone or between the labels of their two nodes.
     */
    List<TimeChoice> timesOnRelationships(List<String> pattern, List<Relationship> relationships) {
        return timesByPattern.computeIfAbsent(pattern, unused -> timesIn(properties(relationships)));
    }

    /**
     * The least and greatest values of a model's time property in the whole database. For a time on nodes, all nodes
     * with the label are read. For a time on relationships, see {@link TypeSample#extremesOf}.
     */
    List<Object> extremeTimes(Model model) {
        String property = model.time().property();
        Stream<List<Object>> extremes = model.timeLabels().isEmpty()
                ? model.types().stream().map(type -> type.extremesOf(property))
                : model.timeLabels().stream()
                        .map(label -> extremesByLabelAndProperty.computeIfAbsent(
                                List.of(label, property), unused -> extremesOnNodes(label, property)));
        return extremes.flatMap(List::stream).toList();
    }

    private List<Object> extremesOnNodes(String label, String property) {
        ExtremeValues extremes = new ExtremeValues();
        try (ResourceIterator<Node> nodes = tx.findNodes(Label.label(label))) {
            for (long seen = 0; nodes.hasNext(); seen++) {
                job.checkpoint(seen);
                extremes.see(LiveGraph.time(nodes.next(), property));
            }
        }
        return extremes.values();
    }

    Transaction tx() {
        return tx;
    }

    Job job() {
        return job;
    }
}
