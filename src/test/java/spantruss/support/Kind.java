package spantruss.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A kind of stored result. The tests of storing run over all of these, so a new kind needs only a line here. */
public enum Kind {
    MAXIMAL("maximal", "SpanTruss", "k"),
    COMMUNITIES("communities", "SpanTruss", "k"),
    GROUPS("groups", "SpanGroup", "surprise"),
    TEAMS("teams", "SpanTeam", "bond"),
    PAIRS("pairs", "SpanPair", "evidence");

    /**
     * Cypher that makes the nodes {@code a} and {@code b} a pair at {@code time}. A pair has to stand out from luck, which
     * takes several shared items and someone else to compare with. So pairs are read through items.
     */
    public static final String PAIR_UP = pairUp(8);

    private final String procedure;
    private final String label;
    private final String score;

    Kind(String procedure, String label, String score) {
        this.procedure = procedure;
        this.label = label;
        this.score = score;
    }

    public static Kind any(Random random) {
        return values()[random.nextInt(values().length)];
    }

    public static Kind anyMarkingNodes(Random random) {
        return List.of(GROUPS, TEAMS, PAIRS).get(random.nextInt(3));
    }

    public static Stream<Kind> markingNodes() {
        return Arrays.stream(values()).filter(Kind::marksNodes);
    }

    /** The kinds of set that can gain and lose members. */
    public static Stream<Kind> changingSize() {
        return Stream.of(GROUPS, TEAMS);
    }

    /** Each kind with a write in the caller's transaction, and with one in batches. */
    public static Stream<org.junit.jupiter.params.provider.Arguments> withAndWithoutBatches() {
        return Arrays.stream(values())
                .flatMap(kind -> Stream.of("batchSize: null", "batchSize: 3")
                        .map(batch -> org.junit.jupiter.params.provider.Arguments.of(kind, batch)));
    }

    public String procedure() {
        return procedure;
    }

    /** Whether its members are nodes. Otherwise they are relationships. */
    public boolean marksNodes() {
        return !label.equals("SpanTruss");
    }

    /** The query with this kind's words for KIND, LABEL and SCORE. MARK is the score on members of the result 'p'. */
    public String fill(String query) {
        return query.replace("KIND", procedure)
                .replace("LABEL", label)
                .replace("SCORE", score)
                .replace("MARK", "p" + score.substring(0, 1).toUpperCase(Locale.ROOT) + score.substring(1));
    }

    /**
     * Makes one row of this kind out of the nodes from {@code first} on: a clique, or a pair of its first two. A larger size
     * makes a stronger pair, since equal rows are ordered by internal ids, which Neo4j reuses in any order.
     */
    public void meet(Database db, int first, int size, long... times) {
        if (this == PAIRS) {
            db.run(
                    "MERGE (a:N {id: $first}) MERGE (b:N {id: $first + 1}) WITH * UNWIND $times AS time"
                            + pairUp(5 + size),
                    Map.of("first", first, "times", times));
        } else {
            db.clique(first, size, times);
        }
    }

    private static String pairUp(int sharedItems) {
        return """

                MERGE (passerby:Passerby) FOREACH (i IN range(1, %s) |
                  CREATE (a)-[:E {time: time}]->(:Item)<-[:E {time: time}]-(b),
                    (:Item)<-[:E {time: time}]-(passerby)-[:E {time: time}]->(:Item))""".formatted(sharedItems);
    }

    /** How many members {@link #meet} gives the row, if it is asked for this size. */
    public int size(int ofClique) {
        return this == PAIRS ? 2 : ofClique;
    }

    /** Finds the rows among the ties of the type E. */
    public String mine(int window, String config) {
        return call("KIND", "'E'", window, itemKey(), config);
    }

    /** Stores those rows as the result 'p'. */
    public String write(int window, String config) {
        return call("KIND.write", "'E'", window, "writeProperty: 'p'", itemKey(), config);
    }

    /** Stores the rows of another input as the result 'p'. */
    public String writeFrom(String input, String config) {
        return call("KIND.write", input, 1, "writeProperty: 'p'", config);
    }

    private String itemKey() {
        return this == PAIRS ? "through: 'Item'" : "";
    }

    private String call(String name, String input, int window, String... keys) {
        String config = Arrays.stream(keys).filter(key -> !key.isEmpty()).collect(Collectors.joining(", "));
        return fill("CALL spantruss." + name + "(" + input + ", 'time', " + window + ", {" + config + "})");
    }

    /** Checks that the result 'p' is complete, and that its nodes, links and marks are just what mining gives now. */
    public void assertStoredAsMined(Function<String, List<String>> lines, int window) {
        String members = marksNodes() ? "nodes" : "relationships";
        String holder = marksNodes() ? "(x)" : "()-[x]->()";
        assertThat(lines.apply(
                        "MATCH (r:SpanTrussResult {name: 'p'}) RETURN r.complete AND r.kind = '" + procedure + "'"))
                .singleElement()
                .asString()
                .contains("true");
        List<String> mined = lines.apply(fill(
                mine(window, "") + " YIELD SCORE, spanStart, spanEnd, nodes" + (marksNodes() ? "" : ", relationships")
                        + " RETURN SCORE, spanStart, spanEnd, size(nodes), true, COLLECT { UNWIND " + members
                        + " AS x RETURN elementId(x) AS id ORDER BY id }"));
        assertThat(lines.apply(fill(
                        "MATCH (s:LABEL {result: 'p'}) RETURN s.SCORE, s.spanStart, s.spanEnd, s.nodeCount, s.firstSeenAt IS :: ZONED DATETIME NOT NULL,"
                                + " COLLECT { MATCH " + holder
                                + " WHERE s.id IN x.p AND x.MARK >= s.SCORE RETURN elementId(x) AS id ORDER BY id }")))
                .containsExactlyInAnyOrderElementsOf(mined);
        assertThat(lines.apply(fill("MATCH " + holder
                        + " UNWIND x.p AS id WITH id WHERE NOT EXISTS { (:LABEL {result: 'p', id: id}) } RETURN id")))
                .as("marks without a stored node")
                .isEmpty();
        if (marksNodes()) {
            assertThat(
                            lines.apply(
                                    fill(
                                            "MATCH (s:LABEL {result: 'p'}) WHERE s.nodeCount <> COUNT { (s)-[link:HAS_MEMBER]->(x) WHERE link.weight IS NOT NULL }"
                                                    + " OR EXISTS { (s)-[:HAS_MEMBER]->(x) WHERE x.p IS NULL OR NOT s.id IN x.p } RETURN s.id")))
                    .as("stored nodes with the wrong links")
                    .isEmpty();
        }
    }

    /** Cypher that binds {@code x} to each thing that can be a member. */
    public String members() {
        return marksNodes() ? "MATCH (x:N)" : "MATCH ()-[x:E]->()";
    }
}
