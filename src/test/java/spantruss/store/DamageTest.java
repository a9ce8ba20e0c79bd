package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.QueryExecutionException;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Seeds;

/** Whatever others do to a result: reading gives true rows or a sign, a write mends it, and drop removes it. */
class DamageTest {
    private static final String ROWS =
            " RETURN k, spanStart, spanEnd, nodeCount, [n IN nodes | elementId(n)], [r IN relationships | elementId(r)]";
    private static final String NODE =
            "MATCH (t:LABEL {result: 'p'}) WITH collect(t) AS found WHERE found <> [] WITH found[$die % size(found)] AS t ";
    private static final String MARKED =
            "MATCH (a)-[r:E WHERE r.p IS NOT NULL]->(b) WITH collect(r) AS found WHERE found <> [] WITH found[$die % size(found)] AS r ";
    private static final String MEMBER =
            "MATCH (n:N) WITH collect(n) AS found WHERE found <> [] WITH found[$die % size(found)] AS n ";
    private static final String HEADER = "MATCH (h:SpanTrussResult {name: 'p'}) ";
    private static final String NODE_DELETED = NODE + "DETACH DELETE t";
    private static final String MARK_HALVED = MARKED + "REMOVE r.pK";
    private static final List<String> DAMAGE = List.of(
            NODE + "SET t.firstSeenAt = toString(t.firstSeenAt), t.k = toString(t.k), t.spanEnd = toString(t.spanEnd)",
            NODE + "SET t.id = toString(t.id), t.windows = toFloat(t.windows)",
            NODE + "SET t.id = randomUUID()",
            NODE + "SET t.id = 1",
            NODE + "REMOVE t.spanStart, t.firstSeenAt",
            NODE + "WHERE t:SpanTruss SET t.memberIds = 'gone'",
            NODE_DELETED,
            NODE + "CREATE (copy:$(labels(t))) SET copy = properties(t)",
            NODE + "MATCH (t)-[link]->() WITH link LIMIT 1 DELETE link",
            NODE + "MATCH (t)-[link]->(n) WITH t, n LIMIT 1 CREATE (t)-[:HAS_MEMBER]->(n)",
            NODE
                    + "MATCH (t)-[link]->() SET link.joinedAt = toString(link.joinedAt), link.weight = toString(link.weight)",
            HEADER
                    + "SET h.trussCount = toString(h.trussCount), h.formatVersion = toString(h.formatVersion), h.complete = toString(h.complete)",
            HEADER + "SET h.nextId = 'many', h.updatedAt = 5",
            HEADER + "REMOVE h.memberTypes, h.kind",
            HEADER + "SET h.memberTypes = '[\"E\"]'",
            HEADER + "CREATE (copy:SpanTrussResult) SET copy = properties(h)",
            HEADER + "REMOVE h.memberLabels",
            HEADER + "SET h.memberLabels = 7",
            HEADER + "DELETE h",
            MARKED + "REMOVE r.p, r.pK",
            MARK_HALVED,
            MARKED + "SET r.p = head([] + r.p), r.pK = [] + r.pK",
            MARKED + "SET r.p = [id IN [] + r.p | toString(id)]",
            MARKED
                    + "WITH r, startNode(r) AS a CREATE (a)-[copy:E]->(:N) SET copy = properties(r) REMOVE copy.other, copy.otherK, copy.own",
            MEMBER + "REMOVE n.p, n.MARK",
            MEMBER + "SET n.p = head([] + n.p), n.MARK = toString(n.MARK)",
            MEMBER + "CREATE (copy:N) SET copy = properties(n)");

    private Database db;

    @Property(tries = 150, seed = "1")
    void aDamagedResultIsReadTrulyOrNotAtAllAndIsMendedOrDropped(@ForAll long seed) {
        Random random = Seeds.random(seed);
        db = Database.empty();
        db.clique(0, 4, 1, 2);
        db.clique(3, 3, 2, 3, 4);
        db.clique(8, 3, 6);
        Kind kind = Kind.any(random);
        if (kind == Kind.PAIRS) {
            db.pair(1, 2, 1, 2);
            db.pair(2, 3, 2, 3, 4);
            db.pair(8, 9, 6, 7);
        }
        db.run("MATCH (n:N {id: 0})-[r]->() SET n.own = 1, r.own = 1");
        db.run("CALL spantruss.maximal.write('E', 'time', 2, {writeProperty: 'other'})");
        List<String> other = stored("other");
        String batch = random.nextBoolean() ? "batchSize: 3" : "batchSize: null";
        String history = kind.marksNodes() && random.nextInt(3) > 0 ? HistoryTest.KEEP + ", " : "";
        String write = kind.write(1, "linkMembers: true, " + history + batch);
        db.run(write);
        List<String> written = kind.marksNodes() ? List.of() : stored("p");

        List<String> done = random.ints(1 + random.nextInt(2), 0, DAMAGE.size())
                .mapToObj(DAMAGE::get)
                .toList();
        // These two together can leave a value that looks like a user's own, which has a test of its own below.
        Assume.that(!done.containsAll(List.of(NODE_DELETED, MARK_HALVED)));
        done.forEach(damage -> db.run(kind.fill(damage), Map.of("die", random.nextInt(100))));

        assertThat(db.lines("CALL spantruss.list() YIELD name")).as("%s", done).contains("other");
        checkReading(written, done);
        if (random.nextBoolean()) {
            db.run(write);
            checkMended(kind, done);
        }
        db.run("CALL spantruss.drop('p', {" + batch + "})");
        assertThat(db.lines(kind.fill("""
                RETURN COUNT { (n WHERE coalesce(n.p, n.MARK) IS NOT NULL OR 'p' IN [n.result, n.name]) },
                  COUNT { ()-[r WHERE coalesce(r.p, r.pK) IS NOT NULL OR r:HAS_MEMBER]->() }, COUNT { (:N {id: 0, own: 1})-[{own: 1}]->() }"""))).as("%s", done).containsExactly("0 0 6");
        assertThat(stored("other")).isEqualTo(other);
    }

    private List<String> stored(String name) {
        return db.lines("CALL spantruss.stored('" + name
                + "') YIELD k, spanStart, spanEnd, nodeCount, nodes, relationships, intact WHERE intact" + ROWS);
    }

    private void checkReading(List<String> written, List<String> done) {
        try {
            assertThat(stored("p")).as("%s", done).isSubsetOf(written);
            assertThat(db.run("CALL spantruss.stored('p') YIELD id"))
                    .as("%s", done)
                    .hasSameSizeAs(written);
        } catch (QueryExecutionException refused) {
            assertThat(refused)
                    .as("%s", done)
                    .hasMessageMatching("(?s).*(Write it again|no result is stored|read with plain Cypher).*");
        }
    }

    private void checkMended(Kind kind, List<String> done) {
        assertThatCode(() -> kind.assertStoredAsMined(db::lines, 1))
                .as("%s", done)
                .doesNotThrowAnyException();
        if (!kind.marksNodes()) {
            assertThat(stored("p"))
                    .as("%s", done)
                    .isEqualTo(db.lines(kind.fill(
                                    "CALL spantruss.KIND('E', 'time', 1) YIELD k, spanStart, spanEnd, nodeCount, nodes, relationships")
                            + ROWS));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SET t.note = 'checked'", "SET t:Suspect"})
    void whatUsersAddToAStoredNodeOutlivesItsTrussAndIsCounted(String addition) {
        db = Database.empty();
        db.clique(0, 3, 1);
        db.run("CALL spantruss.maximal.write('E', 'time', 1)");
        db.run("MATCH (t:SpanTruss) " + addition);

        assertThat(db.lines("CALL spantruss.drop() YIELD nodesKept, linksKept")).containsExactly("1 0");
        assertThat(db.lines("MATCH (t:RetiredSpanTruss) RETURN t.note = 'checked' OR t:Suspect"))
                .containsExactly("true");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutItsSignOfHistoryASetIsKeptForItsTimesUnlessAWriteMendsIt(boolean writesAgain) {
        db = Database.empty();
        db.clique(0, 3, 1, 2);
        String write = "CALL spantruss.groups.write('E', 'time', 1, {" + HistoryTest.KEEP + "})";
        db.run(write);
        db.run("MATCH (g:SpanGroup) REMOVE g.`history.latestSpanEnd`");
        if (writesAgain) {
            db.run(write);
        }

        assertThat(db.lines("CALL spantruss.drop('spanGroup') YIELD nodesKept, linksKept"))
                .containsExactly(writesAgain ? "0 0" : "1 3");
    }

    @Test
    void halfAMarkWhoseTrussIsDeletedCountsAsTheUsersUntilTheyRemoveIt() {
        db = Database.empty();
        db.clique(0, 3, 1);
        db.clique(5, 3, 3);
        String write = Kind.MAXIMAL.write(1, "");
        db.run(write);
        db.run("MATCH (t:SpanTruss {spanStart: 3}) DELETE t");
        db.run("MATCH ()-[r:E {time: 3}]->() REMOVE r.pK");

        assertThatThrownBy(() -> db.run(write)).hasMessageContaining("remove the property if it is left over");
        assertThat(db.lines("MATCH ()-[r:E {time: 3}]->() RETURN count(r.p)")).containsExactly("3");

        db.run("MATCH ()-[r:E {time: 3}]->() REMOVE r.p");
        db.run(write);
        assertThat(stored("p")).hasSize(2);
    }

    @Test
    void aCommunityKeepsItsIdWhenOnlyItsStartIsCut() {
        db = Database.empty();
        db.clique(0, 3, 1, 2, 3, 4, 5);
        String write = "CALL spantruss.communities.write('E', 'time', 1, {from: %d}) YIELD trussesAdded";

        assertThat(db.lines(write.formatted(1))).containsExactly("1");
        assertThat(db.lines(write.formatted(2))).containsExactly("0");
        db.run("MATCH ()-[r:E WHERE r.time < 4]->() DELETE r");
        db.clique(0, 3, 6);
        assertThat(db.lines(write.formatted(2))).containsExactly("0");
        assertThat(db.lines("CALL spantruss.stored() YIELD id, spanStart, spanEnd"))
                .containsExactly("1 4 7");
    }
}
