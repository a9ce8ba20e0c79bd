package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Seeds;

/** After any mix of writes and drops, some of which break off, and changes by a user, all that the user made is still there, unchanged. */
class RandomUseTest {
    private static final String PICK =
            " WITH collect(x) AS found WHERE found <> [] WITH found[$die % size(found)] AS x ";
    private static final String STORED = "MATCH (x {result: 'p'})" + PICK;
    private static final String MEMBER = "MATCH (x:N)" + PICK;

    /** Each stamps what it makes or changes with {@code own}, so that it can be found again. */
    private static final List<String> USES = List.of(
            STORED + "SET x.own = $step, x.verdict = 'fraud'",
            STORED + "SET x:Suspect, x.own = $step",
            STORED + "CREATE (:Case {own: $step, p: x.id, MARK: x.SCORE})-[:ABOUT {own: $step}]->(x)",
            STORED + "CREATE (:Case {own: $step, p: [x.id], MARK: x.SCORE})",
            STORED + "CREATE (x)-[:HAS_MEMBER {own: $step, weight: 0.9}]->(:Case {own: $step})",
            STORED + "MATCH (n:N {id: $die % 9}) CREATE (x)-[:HAS_MEMBER {own: $step, weight: 0.9}]->(n)",
            STORED + "MATCH (n:N {id: $die % 9}) CREATE (x)-[:HAD_MEMBER {own: $step, weight: 0.9}]->(n)",
            "MATCH ()-[x:HAS_MEMBER|HAD_MEMBER WHERE x.own IS NULL]->()" + PICK + "SET x.note = $step",
            MEMBER + "CREATE (copy:State) SET copy = properties(x), copy.own = $step",
            MEMBER + "SET x:Vip",
            "MATCH (x:SpanTrussResult)" + PICK + "SET x.own = $step");

    private static final List<String> HISTORIES =
            List.of("", "", "", "keepHistory: 'P90D', ", "keepHistory: 'PT0.001S', ", "keepHistory: 'P0D', ");

    private static final List<String> EDITS = List.of(
            MEMBER + "MATCH (x)-[r:E]-() DELETE r",
            "MATCH (a:N), (b:N) WHERE $die % 6 <= a.id < b.id <= $die % 6 + 3 UNWIND [0, 1, 2] AS i CREATE (a)-[:E {time: $die % 5 + i}]->(b)");

    /** Of stored nodes and of the write's links, only what the user added counts, since writes keep the rest up to date. */
    private static final String USERS_DATA = """
            MATCH (n) WHERE n.own IS NOT NULL OR n:N
            RETURN elementId(n) AS id, CASE WHEN n:Case OR n:State THEN properties(n) ELSE n {.own, .verdict, suspect: n:Suspect, vip: n:Vip} END AS data
            UNION ALL
            MATCH ()-[r]->() WHERE coalesce(r.own, r.note, r.time) IS NOT NULL
            RETURN elementId(r) AS id, CASE WHEN r.own IS NULL THEN r {.note, .time} ELSE properties(r) END AS data""";

    @Property(tries = 40, seed = "1")
    void nothingThatAUserMadeIsLostOrChanged(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Database db = Database.empty();
        db.clique(0, 4, 1, 2);
        db.clique(4, 5, 2, 3, 4);
        Kind kind = random.nextBoolean() ? Kind.any(random) : Kind.anyMarkingNodes(random);
        List<String> done = new ArrayList<>();
        for (int step = 0; step < 10; step++) {
            kind = random.nextInt(5) == 0 ? Kind.any(random) : kind;
            if (kind == Kind.PAIRS) {
                db.pair(random.nextInt(3), 3 + random.nextInt(6), 1, 2);
            }
            String batch = random.nextBoolean() ? "batchSize: 2" : "batchSize: null";
            String history = kind.marksNodes() ? HISTORIES.get(random.nextInt(HISTORIES.size())) : "";
            done.add(
                    random.nextInt(6) == 0
                            ? "CALL spantruss.drop('p', {" + batch + "})"
                            : kind.write(1, "linkMembers: true, " + history + batch));
            List<String> before = db.lines(USERS_DATA);

            if (batch.endsWith("2") && random.nextInt(3) == 0) {
                BreakOff.run(db, done.get(done.size() - 1), random.nextInt(12));
            } else {
                db.run(done.get(done.size() - 1));
            }

            assertThat(db.lines(USERS_DATA)).as("seed %d: %s", seed, done).containsExactlyInAnyOrderElementsOf(before);
            for (List<String> choices : List.of(USES, USES, EDITS)) {
                done.add(kind.fill(choices.get(random.nextInt(choices.size()))));
                db.run(done.get(done.size() - 1), Map.of("die", random.nextInt(1000), "step", step));
            }
        }
    }
}
