package spantruss.suggest;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import spantruss.call.Call;
import spantruss.config.CypherText;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.config.TieSelection;
import spantruss.input.source.RelationshipScan;
import spantruss.rows.SuggestionRow;
import spantruss.server.DatabaseNames;
import spantruss.store.format.Marks;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;

/** Samples the database, tries the likeliest models on a part of it, and words the calls for those that work. */
public record Suggester(Call call) {
    private static final int MOST_TRIED = 10;
    private static final int ROWS_SHOWN = 20;
    private static final List<String> NAMING_PROPERTIES = List.of("name", "title", "username", "email", "id");

    public Stream<SuggestionRow> rows() {
        Transaction tx = call.server().tx();
        Object asked = call.config().raw(Key.REL_TYPE);
        RelationshipScan scan = asked == null
                ? RelationshipScan.ofTypes(tx, DatabaseNames.types(tx), call.job())
                : RelationshipScan.of(tx, TieSelection.of(call.config().names(Key.REL_TYPE)), call.job());
        List<TypeSample> types = TypeSample.of(scan, call.job());
        Set<String> marks = new HashSet<>();
        ResultNode.forEach(
                tx,
                result -> Stream.of(NodeKind.TRUSS, NodeKind.GROUP)
                        .forEach(kind ->
                                marks.addAll(Marks.of(result.name(), kind).keys())));
        List<SuggestionRow> rows = Model.all(types, marks).stream()
                .limit(3L * MOST_TRIED)
                .map(model -> Audition.of(model, call))
                .filter(Objects::nonNull)
                .limit(MOST_TRIED)
                .sorted(Comparator.comparingInt(Audition::rank)
                        .thenComparingLong(tried -> -tried.model().relationshipCount()))
                .map(Suggester::row)
                .toList();
        if (!rows.isEmpty()) {
            return rows.stream();
        }
        return types.isEmpty()
                ? Stream.of(new SuggestionRow(
                        null,
                        null,
                        null,
                        null,
                        Map.of(),
                        0,
                        "There are no relationships to mine. Load some, each with a time."))
                : types.stream()
                        .limit(MOST_TRIED)
                        .map(type -> new SuggestionRow(
                                null, type.name(), null, null, Map.of(), type.count(), whyNot(type, marks)));
    }

    private static SuggestionRow row(Audition tried) {
        Model model = tried.model();
        String arguments = Stream.of(model.relType(), model.time().property(), tried.window(), tried.config())
                .filter(argument -> !Map.of().equals(argument))
                .map(CypherText::literal)
                .collect(Collectors.joining(", "));
        String members = NAMING_PROPERTIES.stream()
                .filter(name -> model.sampledNodes(false).limit(20).allMatch(node -> node.hasProperty(name)))
                .findFirst()
                .map(name -> "[n IN nodes | n." + name + "]")
                .orElse("nodes");
        String statement =
                "CALL spantruss.groups(" + arguments + ") YIELD surprise, k, nodeCount, windows, activity, nodes"
                        + " RETURN round(surprise, 1) AS surprise, k, nodeCount, windows, activity, " + members
                        + "[..12] AS members LIMIT " + ROWS_SHOWN;
        return new SuggestionRow(
                statement,
                model.relType(),
                model.time().property(),
                tried.window(),
                tried.config(),
                model.relationshipCount(),
                reason(tried));
    }

    private static String reason(Audition tried) {
        Model model = tried.model();
        String ties = model.through().isEmpty()
                ? "Direct ties"
                : "Nodes that share a " + String.join(" or a ", model.through());
        String found = tried.k() == 0
                ? "no group; a longer window may show some"
                : (tried.config().containsKey("cohesion") ? "no triangle, but a core" : "a group") + " of k = "
                        + tried.k() + " for " + tried.windows() + (tried.windows() == 1 ? " window" : " windows");
        return ties + ", with " + Refusals.show(model.time().property()) + (model.isTimeOnItem() ? " of that node" : "")
                + " read as " + model.time().what() + ". "
                + (tried.isWhole() ? "The data" : "A sample") + " has " + found + "."
                + (tried.config().containsKey("onInvalid")
                        ? " Unreadable times are skipped; spantruss.groups.stats counts them."
                        : "")
                + (tried.config().containsKey("maxGroupSize")
                        ? " Items that very many share at once are left out."
                        : "");
    }

    private static String whyNot(TypeSample type, Set<String> marks) {
        Optional<TimeChoice> onNodes = Stream.of(true, false)
                .flatMap(targets -> TimeChoice.among(type.ends(targets), true, marks).stream())
                .findFirst();
        Optional<TimeChoice> time = TimeChoice.among(type.relationships(), true, marks).stream()
                .findFirst()
                .or(() -> onNodes);
        if (time.isPresent()) {
            return Refusals.show(time.get().property())
                    + " holds times, but no single type or shared node ties two members together at one. This model needs maps: MATCH the pattern, and give"
                    + " collect({source: a, target: b, time: …}) or collect({source: a, item: x, time: …}) as relType.";
        }
        Set<String> names = type.relationships().stream()
                .flatMap(relationship -> relationship.getAllProperties().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        return "Nothing on these relationships or their nodes looks like a time. Their properties: "
                + (names.isEmpty() ? "none" : String.join(", ", names))
                + ". If one of them is, name it in spantruss.windows; if the time is further away, give maps as relType.";
    }
}
