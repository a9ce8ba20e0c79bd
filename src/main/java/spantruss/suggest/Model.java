package spantruss.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import spantruss.server.DatabaseNames;

/**
 * One way to read some types as ties with times.
 *
 * @param through the labels of the items; none for direct ties
 * @param members the labels of the nodes that would be in groups
 * @param doubt 0 for the usual reading, and more for those less so
 */
record Model(
        List<TypeSample> types,
        TimeChoice time,
        boolean isTimeOnItem,
        List<String> through,
        Set<String> members,
        int doubt) {
    private static final int CROWDED = 500;
    private static final long LARGEST_GROUP = 200;

    /** Each type alone, and those together that tie the same kind of node in the same way. */
    static List<Model> all(List<TypeSample> types, Set<String> marks) {
        List<Model> models = types.stream()
                .flatMap(type -> of(type, marks).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        Map<List<Object>, List<Model>> alike = models.stream()
                .collect(Collectors.groupingBy(
                        model -> List.of(
                                model.members,
                                model.time.property(),
                                model.time.calendar(),
                                model.isTimeOnItem,
                                model.through.isEmpty(),
                                withoutSkipping(model.time.keys())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        alike.values().stream()
                .filter(some -> some.size() > 1)
                .map(Model::joined)
                .forEach(models::add);
        models.sort(Comparator.comparingInt(Model::doubt).thenComparingLong(model -> -model.relationshipCount()));
        return models;
    }

    private static Map<String, Object> withoutSkipping(Map<String, Object> keys) {
        Map<String, Object> rest = new HashMap<>(keys);
        rest.remove("onInvalid");
        return rest;
    }

    private static List<Model> of(TypeSample type, Set<String> marks) {
        List<TimeChoice> own = TimeChoice.among(type.relationships(), type.isComplete(), marks);
        List<Model> models = new ArrayList<>();
        for (boolean itemsAreTargets : new boolean[] {true, false}) {
            List<String> items = type.labelsOnlyOf(itemsAreTargets);
            if (!items.isEmpty()) {
                Set<String> members = commonLabels(type.ends(!itemsAreTargets));
                own.forEach(time -> models.add(new Model(
                        List.of(type),
                        time,
                        false,
                        items,
                        members,
                        (time.isLikely() ? 0 : 2) + (itemsAreTargets ? 0 : 1))));
                TimeChoice.among(type.ends(itemsAreTargets), type.isComplete(), marks)
                        .forEach(time -> models.add(new Model(
                                List.of(type),
                                time,
                                true,
                                items,
                                members,
                                (time.isLikely() ? 0 : 2) + (own.isEmpty() ? 0 : 2))));
            }
        }
        if (models.isEmpty()) {
            own.forEach(time -> models.add(new Model(
                    List.of(type), time, false, List.of(), commonLabels(type.ends(false)), time.isLikely() ? 0 : 2)));
        }
        return models;
    }

    private static Set<String> commonLabels(List<Node> nodes) {
        Set<String> common = new TreeSet<>(DatabaseNames.labelsOf(nodes.get(0)));
        nodes.forEach(node -> common.retainAll(DatabaseNames.labelsOf(node)));
        return common;
    }

    private static Model joined(List<Model> some) {
        Model first = Collections.max(
                some, Comparator.comparingInt(model -> model.time.keys().size()));
        return new Model(
                some.stream()
                        .flatMap(model -> model.types.stream())
                        .distinct()
                        .sorted(Comparator.comparing(TypeSample::name))
                        .toList(),
                first.time,
                first.isTimeOnItem,
                some.stream()
                        .flatMap(model -> model.through.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                first.members,
                some.stream().mapToInt(Model::doubt).min().orElseThrow());
    }

    long relationshipCount() {
        return types.stream().mapToLong(TypeSample::count).sum();
    }

    Object relType() {
        return types.size() == 1
                ? types.get(0).name()
                : types.stream().map(TypeSample::name).toList();
    }

    boolean isItem(Node node) {
        return through.stream().anyMatch(label -> node.hasLabel(Label.label(label)));
    }

    /** The nodes of the sampled relationships that are items, or that are not. */
    Stream<Node> sampledNodes(boolean items) {
        return types.stream()
                .flatMap(type -> type.relationships().stream())
                .flatMap(relationship -> Stream.of(relationship.getNodes()))
                .filter(node -> isItem(node) == items)
                .distinct();
    }

    RelationshipType[] relationshipTypes() {
        return types.stream()
                .map(type -> RelationshipType.withName(type.name()))
                .toArray(RelationshipType[]::new);
    }

    /** A sample of relationships favours the items that have many, so it finds those that would make too many pairs. */
    Map<String, Object> config() {
        Map<String, Object> config = new TreeMap<>(time.keys());
        if (!through.isEmpty()) {
            config.put("through", through.size() == 1 ? through.get(0) : through);
            if (sampledNodes(true)
                    .anyMatch(item -> Arrays.stream(relationshipTypes())
                                    .mapToInt(item::getDegree)
                                    .sum()
                            > CROWDED)) {
                config.put("maxGroupSize", LARGEST_GROUP);
            }
        }
        return config;
    }
}
