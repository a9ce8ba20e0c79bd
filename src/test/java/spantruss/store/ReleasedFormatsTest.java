package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** What earlier releases stored is opened whole, written again with the same ids, and dropped. */
class ReleasedFormatsTest {
    private static final String COUNTS =
            " YIELD trussesAdded, trussesRemoved, relationshipsUpdated RETURN trussesAdded, trussesRemoved, relationshipsUpdated";

    private static void load(Database db, String fixture) throws IOException {
        db.run(Files.readString(Path.of("src/test/resources", fixture)));
    }

    private static List<String> allButResultNodes(Database db) {
        return db.dump().stream()
                .filter(line -> !line.contains("SpanTrussResult"))
                .toList();
    }

    private static void assertDropsWhole(Database db) {
        db.run("CALL spantruss.list() YIELD name CALL spantruss.drop(name) YIELD dropped RETURN dropped");
        assertThat(
                        db.lines(
                                "MATCH (a) OPTIONAL MATCH (a)-[r]->() UNWIND labels(a) + keys(a) + coalesce(keys(r) + type(r), []) AS name RETURN DISTINCT name"))
                .isNotEmpty()
                .isSubsetOf("N", "id", "E", "time");
    }

    @Test
    void format1() throws IOException {
        Database db = Database.empty();
        load(db, "format-1.cypher");
        // An older release took this pattern, which is refused today.
        db.run("MATCH (r:SpanTrussResult) SET r.`config.timeFormat` = 'yyyy-mm-dd HH:MM:ss'");

        assertThat(db.lines(
                        "CALL spantruss.stored('rings', {at: '2024-01-02'}) YIELD id, k, spanEnd, firstSeenAt, nodes, relationships"
                                + " RETURN id, k, spanEnd, firstSeenAt, size(nodes), size(relationships)"))
                .containsExactly("7 3 2024-01-08 2026-01-01T00:00Z 3 3");
        assertThat(db.lines("CALL spantruss.maximal.write('E', 'time', 'P1W', {writeProperty: 'rings'})" + COUNTS))
                .containsExactly("0 0 0");
        assertDropsWhole(db);
    }

    @Test
    void format2() throws IOException {
        try (Database db = new Database()) {
            load(db, "format-2.cypher");
            db.run("MATCH (g:SpanGroup) CREATE (:Case {ring: g.id, ringSurprise: g.surprise})");
            List<String> before = allButResultNodes(db);
            String rows =
                    " YIELD id, k, nodes, relationships, intact RETURN id, k, [n IN nodes | n.id], size(relationships), intact";

            assertThat(db.lines("CALL spantruss.list() YIELD name, complete, trussCount"))
                    .containsExactly("cores true 2", "maps true 2", "ring true 2");
            assertThat(db.lines("CALL spantruss.stored('cores', {minK: 1})" + rows))
                    .containsExactly("1 2 [0, 1, 2] 6 true", "2 2 [2, 3, 4] 3 true");
            assertThat(db.lines("MATCH (n:N {id: 4}) CALL spantruss.stored('maps', {nodes: n, at: 4})" + rows))
                    .containsExactly("2 3 [2, 3, 4] 3 true");

            for (String write : List.of(
                    "CALL spantruss.groups.write('E', 'time', 1, {writeProperty: 'ring'})",
                    "CALL spantruss.communities.write('E', 'time', 1, {writeProperty: 'cores', cohesion: 'core'})",
                    "MATCH (a)-[r:E]->(b) WITH collect({source: a, target: b, at: r.time, relationships: [r]}) AS ties"
                            + " CALL spantruss.communities.write(ties, 'at', 1, {writeProperty: 'maps'})")) {
                assertThat(db.lines(write + COUNTS)).as(write).containsExactly("0 0 0");
            }
            assertThat(allButResultNodes(db)).isEqualTo(before);
            assertThat(db.lines("MATCH (r:SpanTrussResult) RETURN DISTINCT r.formatVersion"))
                    .containsExactly("2");

            db.run("MATCH (quoting:Case) DELETE quoting");
            assertDropsWhole(db);
        }
    }

    @Test
    void format3() throws IOException {
        Database db = Database.empty();
        load(db, "format-3.cypher");
        String notes = "MATCH (s {result: 'p'})-[link WHERE link.role IS NOT NULL]->(n)"
                + " RETURN elementId(s), s.id, s.firstSeenAt, s.verdict, elementId(link), link.role, n.id ORDER BY n.id";
        List<String> before = db.lines(notes);
        String format = "MATCH (r:SpanTrussResult) RETURN r.formatVersion";

        assertThat(db.lines(Kind.TEAMS.write(1, "") + COUNTS)).containsExactly("0 0 0");
        assertThat(db.value(format)).isEqualTo(3L);

        assertThat(db.lines(Kind.TEAMS.write(1, HistoryTest.KEEP) + COUNTS)).containsExactly("0 0 0");
        assertThat(db.value(format)).isEqualTo(4L);
        assertThat(HistoryTest.changes(db, "")).isEmpty();
        db.clique(7, 3, 1, 2);
        db.run(Kind.TEAMS.write(1, ""));
        assertThat(HistoryTest.changes(db, "")).containsExactly("2 [returned] [] [] []");
        assertThat(db.lines(notes)).hasSize(2).isEqualTo(before);
        assertThat(
                        db.lines(
                                "MATCH (s:SpanTeam)-[link]->() RETURN count(link), collect(DISTINCT s.firstSeenAt = link.joinedAt = s.changedAt)"))
                .containsExactly("10 [true]");

        db.run("MATCH (s:SpanTeam)-[link]->() REMOVE s.verdict, link.role");
        assertDropsWhole(db);
    }

    @Test
    void format4() throws IOException {
        Database db = Database.empty();
        load(db, "format-4.cypher");
        // The rows that release 1.3.0 gave.
        assertThat(
                        db.lines(
                                "CALL spantruss.changes('p') YIELD id, changes, joined, nodes"
                                        + " RETURN id, changes, [n IN joined | n.id], COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id }"))
                .containsExactly(
                        "2 [grew, resumed] [14] [11, 12, 13, 14]",
                        "1 [gone] [] [8, 9, 10]",
                        "3 [grew] [3] [0, 1, 2, 3]",
                        "4 [gone] [] [4, 5, 6]");
        String queue = Schedule.from(Schedule.QUEUE, "WITH * WHERE result = 'p' RETURN id, why ORDER BY id");
        assertThat(db.lines(queue)).containsExactly("1 not reviewed", "2 changed");
        List<String> before = allButResultNodes(db);

        assertThat(db.lines(Kind.TEAMS.write(1, "") + COUNTS)).containsExactly("0 0 0");
        assertThat(db.lines("CALL spantruss.groups.write('E', 'time', 1, {writeProperty: 'g', maxPValue: 1})" + COUNTS))
                .containsExactly("0 0 0");
        assertThat(allButResultNodes(db)).isEqualTo(before);
        assertThat(HistoryTest.changes(db, "")).isEmpty();
        assertThat(db.lines("MATCH (r:SpanTrussResult) RETURN DISTINCT r.formatVersion"))
                .containsExactly("4");

        db.clique(4, 4, 1, 2);
        db.run(Kind.TEAMS.write(1, ""));
        assertThat(HistoryTest.changes(db, "")).containsExactly("4 [grew, returned] [7] [] []");
        assertThat(db.lines(queue)).as("7 is no stranger").containsExactly("1 not reviewed", "2 changed");
        assertThat(db.lines("MATCH (s:SpanTeam {id: 4})-[link]->() RETURN s.verdict, count(link), collect(link.role)"))
                .containsExactly("cleared 4 [leader]");

        db.run("MATCH (s {result: 'p'})-[link]->() REMOVE s.verdict, s.reviewedAt, link.role");
        assertDropsWhole(db);
    }

    @Test
    void whatAResultWasMadeFromIsStatedAndNotReadOffItsDescription() {
        Database db = Database.empty();
        db.run("CREATE (a)-[:`a list of 3 maps` {time: 1}]->()");
        db.run("CALL spantruss.maximal.write('a list of 3 maps', 'time', 1, {cohesion: 'core'})");
        db.run("MATCH (r:SpanTrussResult) REMOVE r.`config.cohesion`");

        assertThat(db.lines("CALL spantruss.stored() YIELD k, nodes RETURN k, size(nodes)"))
                .containsExactly("1 2");
    }
}
