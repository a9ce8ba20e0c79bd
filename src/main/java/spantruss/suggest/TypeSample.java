package spantruss.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import spantruss.input.source.RelationshipScan;
import spantruss.job.Job;
import spantruss.server.DatabaseNames;
import spantruss.store.format.NodeKind;

/** One type of relationship: how many there are, and an even sample of them. */
final class TypeSample {
    private static final int SIZE = 400;
    private static final int BYTES = 64 * SIZE;

    private final String name;
    private final List<Relationship> relationships = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private long count;
    private long nextTaken = SIZE;

    private TypeSample(String name) {
        this.name = name;
    }

    /** One pass over the types, which reads no property. Links of stored results are left out. */
    static List<TypeSample> of(RelationshipScan scan, Job job) {
        Map<String, TypeSample> samples = new HashMap<>();
        scan.forEachWhile("sampling", (relationship, type) -> {
            TypeSample sample = samples.get(type);
            if (sample == null) {
                job.charge(BYTES);
                sample = new TypeSample(type);
                samples.put(type, sample);
            }
            sample.see(relationship);
            return true;
        });
        samples.values().forEach(sample -> sample.relationships.removeIf(TypeSample::isUnfit));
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

    // A reservoir that draws the gap to the next one taken, and so spends nothing on the others.
    private void see(Relationship relationship) {
        if (count < SIZE) {
            relationships.add(relationship);
        } else if (count == nextTaken) {
            relationships.set(random.nextInt(SIZE), relationship);
            nextTaken += 1 + (long) (random.nextExponential() * (double) count / SIZE);
        }
        count++;
    }

    String name() {
        return name;
    }

    long count() {
        return count;
    }

    List<Relationship> relationships() {
        return relationships;
    }

    boolean isComplete() {
        return count <= SIZE;
    }

    List<Node> ends(boolean targets) {
        return relationships.stream()
                .map(relationship -> targets ? relationship.getEndNode() : relationship.getStartNode())
                .toList();
    }

    /** The fewest labels that cover one side and are never on the other; none if the sides are not two kinds of node. */
    List<String> labelsOnlyOf(boolean targets) {
        Set<String> opposite = ends(!targets).stream()
                .flatMap(node -> DatabaseNames.labelsOf(node).stream())
                .collect(Collectors.toSet());
        List<Set<String>> uncovered =
                ends(targets).stream().map(DatabaseNames::labelsOf).collect(Collectors.toCollection(ArrayList::new));
        Set<String> chosen = new TreeSet<>();
        while (!uncovered.isEmpty()) {
            Map<String, Long> counts = uncovered.stream()
                    .flatMap(Set::stream)
                    .filter(label -> !opposite.contains(label))
                    .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
            if (counts.isEmpty()) {
                return List.of();
            }
            String commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            chosen.add(commonest);
            uncovered.removeIf(labels -> labels.contains(commonest));
        }
        return List.copyOf(chosen);
    }
}
