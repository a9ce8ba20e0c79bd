package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Job;
import spantruss.store.format.NodeKind;
import spantruss.suggest.property.ExtremeValues;
import spantruss.suggest.property.PropertyReader;
import spantruss.suggest.property.PropertySample;
import spantruss.suggest.property.Proportion;

/**
 * One type of relationship: how many there are, a random sample of them, and the least and greatest values of the
 * property that is likeliest to be their time.
 */
public final class TypeSample {
    static final int SIZE = 400;

    /** With so many types that their samples would hold more than this together, each is made smaller. */
    private static final int MOST_IN_ALL = 20_000;

    private static final int LEAST_SIZE = 20;
    private static final int BYTES = 64 * SIZE;

    private final String name;
    private final PropertyReader reader;
    private List<Relationship> relationships = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private final ExtremeValues extremes = new ExtremeValues();
    private @Nullable String watchedProperty;
    private long count;
    private long nextTaken = SIZE;

    private TypeSample(String name, PropertyReader reader) {
        this.name = name;
        this.reader = reader;
    }

    /**
     * Passes once over the relationships, and returns a sample of each type, the commonest type first. Relationships to
     * or from the nodes of a stored result are left out of the samples.
     */
    static List<TypeSample> of(RelationshipScan scan, PropertyReader reader, Job job) {
        Map<String, TypeSample> samples = new HashMap<>();
        scan.forEachWhile("sampling", (relationship, type) -> {
            TypeSample sample = samples.get(type);
            if (sample == null) {
                job.charge(BYTES);
                sample = new TypeSample(type, reader);
                samples.put(type, sample);
            }
            sample.see(relationship);
            return true;
        });
        int size = Math.max(LEAST_SIZE, MOST_IN_ALL / Math.max(1, samples.size()));
        for (TypeSample sample : samples.values()) {
            job.checkpoint();
            sample.relationships = Proportion.spread(sample.relationships, size).stream()
                    .filter(relationship -> !isUnfit(relationship))
                    .toList();
        }
        return samples.values().stream()
                .filter(sample -> !sample.relationships.isEmpty())
                .sorted(Comparator.comparingLong((TypeSample sample) -> -sample.count)
                        .thenComparing(TypeSample::name))
                .toList();
    }

    private static boolean isUnfit(Relationship relationship) {
        try {
            return NodeKind.isStored(relationship.getStartNode()) || NodeKind.isStored(relationship.getEndNode());
        } catch (NotFoundException deletedMeanwhile) {
            return true;
        }
    }

    // Reservoir sampling, which gives every relationship about the same chance to be in the sample. To avoid drawing a
    // random number for each one, it draws how many to skip until the next one is taken.
    private void see(Relationship relationship) {
        if (count == SIZE) {
            watchLikeliestTime();
        }
        if (count < SIZE) {
            relationships.add(relationship);
        } else if (count == nextTaken) {
            relationships.set(random.nextInt(SIZE), relationship);
            nextTaken += 1 + (long) (random.nextExponential() * (double) count / SIZE);
        }
        count++;
        if (watchedProperty != null) {
            extremes.see(relationship.getProperty(watchedProperty, null));
        }
    }

    // Guesses the time property from the first relationships, so that its least and greatest values can be noted during
    // the same pass.
    private void watchLikeliestTime() {
        PropertySample first = reader.read(relationships);
        reader.timesIn(first).stream().findFirst().ifPresent(time -> {
            watchedProperty = time.property();
            first.rows().forEach(row -> extremes.see(row.get(time.property())));
        });
    }

    /**
     * The least and greatest values of the property. They are known only for the likeliest time property, and only if
     * the type has more relationships than the sample holds. Otherwise the list is empty.
     */
    List<Object> extremesOf(String property) {
        return property.equals(watchedProperty) ? extremes.values() : List.of();
    }

    /** How many relationships of these types the node has. */
    static int degree(Node node, List<TypeSample> types) {
        return types.stream()
                .mapToInt(type -> LiveGraph.degree(node, Direction.BOTH, RelationshipType.withName(type.name)))
                .sum();
    }

    /** Whether each sampled relationship leads from a node to itself, so that it ties no two nodes together. */
    public boolean hasOnlyLoops() {
        return ends(false).equals(ends(true));
    }

    public String name() {
        return name;
    }

    public long count() {
        return count;
    }

    public List<Relationship> relationships() {
        return relationships;
    }

    /** The end node of each sampled relationship if {@code targets} is true, and otherwise the start node. */
    public List<Node> ends(boolean targets) {
        return relationships.stream()
                .map(relationship -> targets ? relationship.getEndNode() : relationship.getStartNode())
                .toList();
    }
}
