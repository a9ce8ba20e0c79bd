package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import spantruss.suggest.property.PropertyName;
import spantruss.suggest.property.Proportion;
import spantruss.suggest.property.TimeChoice;

/**
 * Finds the {@link TypeModel}s. It first lists every way to read each relationship type, and makes a model of each. It
 * then adds models that combine types, such as CALLED and TEXTED, if their members have the same label and one call can
 * read the times of them all.
 */
record TypeModelFinder(DatabaseSample database) {
    private static final Set<String> OWNERS = PropertyName.setOf("buyer purchaser procuring");

    /**
     * One way to read one relationship type: which end has the members, whether the other end is an item, and which
     * property is the time. For {@code (:Person)-[:ACTED_IN]->(:Film)}, one reading has the people as members, the
     * films as items, and the film's year as time.
     *
     * @param members the nodes at the members' end of the sampled relationships; for direct ties, at both ends
     * @param itemLabels the labels of the nodes at the other end; empty for direct ties
     */
    private record Reading(
            TypeSample type,
            List<Node> members,
            List<String> itemLabels,
            TimeChoice time,
            boolean isTimeOnItem,
            int doubt) {

        /**
         * What readings must have in common for one call to read all their types: the time property, how it is read,
         * whether it is on the item, and whether there are items at all.
         */
        List<Object> settings() {
            return List.of(time.property(), time.spelling().scale(), time.keys(), isTimeOnItem, itemLabels.isEmpty());
        }

        boolean hasOneMemberAtAnItem() {
            List<Node> items = Stream.concat(type.ends(true).stream(), type.ends(false).stream())
                    .filter(node -> Labels.hasAny(node, itemLabels))
                    .toList();
            return mostHave(items, type, degree -> degree == 1);
        }

        /** A mail has one sender as a tender has one buyer. But senders also receive mails, and buyers do not bid. */
        boolean standApartFrom(Reading others) {
            return PropertyName.of(type.name()).hasAny(OWNERS) || mostHave(members, others.type, degree -> degree == 0);
        }

        private static boolean mostHave(List<Node> nodes, TypeSample type, IntPredicate degree) {
            List<Node> asked = Proportion.spread(nodes, Doubts.NODES_ASKED);
            return Proportion.isMost(
                    asked.stream()
                            .filter(node -> degree.test(TypeSample.degree(node, List.of(type))))
                            .count(),
                    asked.size());
        }
    }

    List<TypeModel> find() {
        database.job().begin("looking for times", database.types().size());
        List<Reading> readings = database.types().stream()
                .filter(type -> !type.hasOnlyLoops())
                .flatMap(type -> readingsOf(type).stream())
                .toList();
        Map<List<Object>, List<Reading>> alike = readings.stream()
                .collect(Collectors.groupingBy(Reading::settings, LinkedHashMap::new, Collectors.toList()));
        return Stream.concat(
                        readings.stream().map(List::of),
                        alike.values().stream().filter(some -> some.size() > 1).flatMap(TypeModelFinder::byMembers))
                .distinct()
                .map(this::model)
                .toList();
    }

    private List<Reading> readingsOf(TypeSample type) {
        database.job().advance(1);
        List<TimeChoice> own = database.timesOnRelationships(List.of(type.name()), type.relationships());
        int doubtOfItemsTime = own.stream().anyMatch(TimeChoice::isLikely) ? Doubts.OWN_TIME_IS_IGNORED : 0;
        List<Reading> readings = new ArrayList<>();
        for (boolean itemsAreTargets : new boolean[] {true, false}) {
            List<Node> members = type.ends(!itemsAreTargets);
            List<Node> items = type.ends(itemsAreTargets);
            List<String> labels = Labels.onlyOf(items, members);
            if (!labels.isEmpty()) {
                int doubt = itemsAreTargets ? 0 : Doubts.MEMBERS_ARE_TARGETS;
                own.forEach(time -> readings.add(new Reading(type, members, labels, time, false, doubt)));
                database.timesOnNodes(labels, items).stream()
                        // If the relationship has a time property of the same name, the call would read that one, so
                        // the item's property cannot be suggested.
                        .filter(time ->
                                own.stream().noneMatch(other -> other.property().equals(time.property())))
                        .forEach(time -> readings.add(
                                new Reading(type, members, labels, time.ofItem(), true, doubt + doubtOfItemsTime)));
            }
        }
        if (readings.isEmpty()) {
            List<Node> members = Stream.concat(type.ends(false).stream(), type.ends(true).stream())
                    .toList();
            own.forEach(time -> readings.add(new Reading(type, members, List.of(), time, false, 0)));
        }
        return readings;
    }

    /**
     * The lists of readings that could be combined because their members are the same kind of node. For each label, one
     * list has the readings in which over a fifth of the members have that label. One more has the readings whose
     * members no labels describe. Lists of fewer than two readings are left out.
     */
    private static Stream<List<Reading>> byMembers(List<Reading> readings) {
        Map<String, List<Reading>> labelled = new LinkedHashMap<>();
        for (Reading reading : readings) {
            Labels.index(reading.members).forEach((label, having) -> {
                if (!Proportion.isMinor(having.size(), reading.members.size())) {
                    labelled.computeIfAbsent(label, unused -> new ArrayList<>()).add(reading);
                }
            });
        }
        List<Reading> unlabelled = readings.stream()
                .filter(reading -> Labels.covering(reading.members).isEmpty())
                .toList();
        return Stream.concat(labelled.values().stream(), Stream.of(unlabelled)).filter(some -> some.size() > 1);
    }

    private TypeModel model(List<Reading> readings) {
        database.job().checkpoint();
        Reading first = readings.get(0);
        List<TypeSample> types = readings.stream()
                .map(Reading::type)
                .distinct()
                .sorted(Comparator.comparing(TypeSample::name))
                .toList();
        List<Node> members =
                readings.stream().flatMap(reading -> reading.members.stream()).toList();
        List<String> memberLabels = Labels.covering(members);
        List<String> itemLabels = readings.stream()
                .flatMap(reading -> reading.itemLabels.stream())
                .distinct()
                .sorted()
                .toList();
        ToIntFunction<Node> degree = node -> TypeSample.degree(node, types);
        List<Node> items = types.stream()
                .flatMap(type -> Stream.concat(type.ends(true).stream(), type.ends(false).stream()))
                .filter(node -> Labels.hasAny(node, itemLabels))
                .toList();
        int doubt = readings.stream().mapToInt(Reading::doubt).min().orElseThrow()
                + first.time.doubt()
                + Doubts.ofMembers(memberLabels)
                + Doubts.ofSingleTies(members, degree)
                + (items.isEmpty() ? 0 : Doubts.ofUnshared(items, degree))
                + (mixesRoles(readings) ? Doubts.MIXES_ROLES : 0);
        return new TypeModel(types, memberLabels, itemLabels, first.time, first.isTimeOnItem, doubt);
    }

    /** Whether one type leads to the owner of an item, and another to several members of the same item. */
    private static boolean mixesRoles(List<Reading> readings) {
        Map<Boolean, List<Reading>> byHavingOne = readings.stream()
                .filter(reading -> readings.size() > 1 && !reading.itemLabels.isEmpty())
                .collect(Collectors.partitioningBy(Reading::hasOneMemberAtAnItem));
        return byHavingOne.getOrDefault(true, List.of()).stream()
                .anyMatch(owners -> byHavingOne.getOrDefault(false, List.of()).stream()
                        .anyMatch(others ->
                                others.itemLabels.equals(owners.itemLabels) && owners.standApartFrom(others)));
    }
}
