package spantruss.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.config.CypherText;
import spantruss.suggest.model.DatabaseSample;
import spantruss.suggest.model.Labels;
import spantruss.suggest.model.Model;
import spantruss.suggest.model.PathModel;
import spantruss.suggest.model.SampledTie;
import spantruss.suggest.model.TypeModel;
import spantruss.suggest.property.NameChoice;
import spantruss.suggest.property.Proportion;
import spantruss.time.WindowSize;

/**
 * Writes the statements of a suggestion, for groups, for teams and for pairs.
 *
 * <p>Neo4j Browser shows a list on one line however long it is, but breaks text where it has a line break. So that a
 * result fits the screen, names are joined into text with one on each line, and long names are cut short.
 */
final class Statements {
    private static final int ROWS_SHOWN = 20;
    private static final int MEMBERS_SHOWN = 12;
    private static final int MEMBERS_BESIDE_ITEMS = 5;
    private static final int ITEMS_SHOWN = 5;
    private static final int LONGEST_MEMBER = 28;
    private static final int LONGEST_ITEM = 36;
    private static final int NODES_ASKED = 200;

    /** Rounded up, so that it stays an upper bound. */
    private static final String P_VALUE = "round(pValue, 3, 'UP') AS pValue";

    private final ModelTrial trial;
    private final Model model;

    /**
     * The Cypher expression for the name of a member {@code n}, or null if no property serves as a name. {@code
     * itemName} is the same for an item.
     */
    private final @Nullable String memberName;

    private final @Nullable String itemName;

    Statements(ModelTrial trial, DatabaseSample database) {
        this.trial = trial;
        this.model = trial.model();
        List<SampledTie> ties = Proportion.spread(trial.sample().ties(), 2 * NODES_ASKED);
        this.memberName = nameOf(
                ties.stream()
                        .flatMap(tie ->
                                model.hasItems() ? Stream.of(tie.member()) : Stream.of(tie.member(), tie.other())),
                model.memberLabels(),
                database);
        this.itemName =
                model.hasItems() ? nameOf(ties.stream().map(SampledTie::other), model.itemLabels(), database) : null;
    }

    /**
     * The Cypher expression for the name of a node {@code n}, or null if no property serves as a name. Each label may
     * keep its names in a different property, so the choices for all labels are joined with {@code coalesce}.
     */
    private static @Nullable String nameOf(Stream<Node> sampled, List<String> labels, DatabaseSample database) {
        List<Node> nodes = sampled.distinct().toList();
        Map<String, List<Node>> byLabel = Labels.index(nodes);
        Stream<List<Node>> kinds = labels.isEmpty()
                ? Stream.of(nodes)
                : labels.stream().map(label -> byLabel.getOrDefault(label, List.of()));
        List<String> names = kinds.map(kind -> Proportion.spread(kind, NODES_ASKED))
                .flatMap(kind -> NameChoice.among(database.properties(kind)).stream())
                .sorted(Comparator.comparingDouble(NameChoice::score).reversed())
                .map(name -> name.expression("n"))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return null;
        }
        return names.size() == 1 ? names.get(0) : "coalesce(" + String.join(", ", names) + ")";
    }

    /**
     * The statement for groups. Clients of earlier releases read its columns by name, and {@code members} as a list,
     * so none of them may go.
     */
    String groups() {
        WindowSize window = trial.groups().size();
        List<String> columns = new ArrayList<>();
        columns.add("round(surprise, 1) AS surprise, " + P_VALUE
                + (model.hasItems() ? ", nodeCount, activity" : ", k, nodeCount, windows, activity"));
        columns.add(PeriodExpression.of(trial, window) + " AS period");
        if (model.hasItems()) {
            // With items, the list of members lies beyond the right edge of the screen. So a narrow column with the
            // first few names is put in view, and the counts that an analyst needs least make room for the items.
            columns.add(lines("nodes[.." + MEMBERS_BESIDE_ITEMS + "]", memberName, LONGEST_MEMBER) + " AS who");
            columns.add(lines("items", itemName, LONGEST_ITEM) + " AS items");
            columns.add("k, windows");
        }
        String members = "nodes[.." + MEMBERS_SHOWN + "]";
        columns.add((memberName == null ? members : "[n IN " + members + " | " + memberName + "]") + " AS members");
        return statement(
                "groups",
                window,
                trial.configOfGroups(),
                "surprise, pValue, k, nodeCount, windows, activity, spanStart, spanEnd, nodes"
                        + (model.hasItems() ? ", items" : ""),
                columns);
    }

    /**
     * The statement for teams. The screen has room for either the items or {@code activity}, so {@code activity} is
     * shown only for direct ties, which have no items.
     */
    String teams() {
        String activity = model.hasItems() ? "" : ", activity";
        String inconclusive = trial.inconclusiveTeams() > 0 && !trial.teams().standOut() ? ", inconclusive" : "";
        List<String> columns = new ArrayList<>();
        columns.add("round(bond, 1) AS bond, " + P_VALUE + inconclusive + ", nodeCount, windows" + activity);
        columns.add(PeriodExpression.of(trial, trial.teams().size()) + " AS period");
        columns.add(lines("nodes[.." + MEMBERS_SHOWN + "]", memberName, LONGEST_MEMBER) + " AS members");
        if (model.hasItems()) {
            columns.add(lines("items", itemName, LONGEST_ITEM) + " AS items");
        }
        columns.add(lines("associates", memberName, LONGEST_MEMBER) + " AS associates");
        columns.add("round(timesChance, 1) AS timesChance");
        return statement(
                "teams",
                trial.teams().size(),
                trial.configOfTeams(),
                "bond, pValue" + inconclusive + ", nodeCount, windows" + activity
                        + ", spanStart, spanEnd, nodes, associates, timesChance" + (model.hasItems() ? ", items" : ""),
                columns);
    }

    /** The statement for pairs. There can be millions of them, so it asks for no more than it shows. */
    String pairs() {
        List<String> columns = new ArrayList<>();
        columns.add("round(evidence, 1) AS evidence, " + P_VALUE);
        columns.add(lines("nodes", memberName, LONGEST_MEMBER) + " AS members");
        columns.add("together, occasions[1] AS outOf, round(expected, 1) AS expected, network, networkSize");
        columns.add(PeriodExpression.of(trial, trial.teams().size()) + " AS period");
        if (model.hasItems()) {
            columns.add(lines("items[.." + ITEMS_SHOWN + "]", itemName, LONGEST_ITEM) + " AS items");
        }
        Map<String, Object> config = trial.configOfPairs();
        config.put("topN", ROWS_SHOWN);
        return statement(
                "pairs",
                trial.teams().size(),
                config,
                "evidence, pValue, nodes, together, occasions, expected, network, networkSize, spanStart, spanEnd"
                        + (model.hasItems() ? ", items" : ""),
                columns);
    }

    /**
     * The Cypher that turns a list of nodes into text with one name on each line. A name of several words is cut to
     * {@code longest} characters. One word, such as a wallet address, stays whole, so that it can be looked up. If
     * {@code name} is null, each node is shown by its label and the number that ends its element id.
     */
    private static String lines(String nodes, @Nullable String name, int longest) {
        if (name == null) {
            return "trim(reduce(text = '', n IN " + nodes
                    + " | text + '\\n' + coalesce(labels(n)[0] + ' ', '') + split(elementId(n), ':')[-1]))";
        }
        return "trim(reduce(text = '', name IN [n IN " + nodes + " | coalesce(toStringOrNull(" + name + "), '?')] |\n"
                + "    text + '\\n' + CASE WHEN name CONTAINS ' ' THEN left(name, " + longest + ") ELSE name END))";
    }

    private String statement(
            String procedure, WindowSize window, Map<String, Object> config, String yielded, List<String> columns) {
        String ties = model instanceof TypeModel typed ? CypherText.literal(typed.relType()) : MatchClause.TIES;
        String rest = Stream.of(timeProp(), window.spelling(), config)
                .filter(argument -> !Map.of().equals(argument))
                .map(CypherText::literal)
                .collect(Collectors.joining(", "));
        return (model instanceof PathModel path ? MatchClause.of(path) : "")
                + "CALL spantruss." + procedure + "(" + ties + ", " + rest + ")\n"
                + "YIELD " + yielded + "\n"
                + "RETURN " + String.join(",\n  ", columns) + "\n"
                + "LIMIT " + ROWS_SHOWN;
    }

    String timeProp() {
        return model instanceof PathModel ? ModelTrial.TIME_KEY : model.time().property();
    }
}
