package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.job.Job;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.community.CommunityMiner;
import spantruss.support.Database;
import spantruss.support.FakeHost;
import spantruss.support.RandomGraph;

class StoreTest {
    private static final String WRITE =
            "CALL spantruss.maximal.write('E', 'time', 1, $config) YIELD trussesAdded, trussesRemoved, relationshipsUpdated";

    private final Database db = Database.empty();

    private String write(Map<String, Object> config) {
        return db.lines(WRITE, Map.of("config", config)).get(0);
    }

    @Test
    void theStoredFormatIsAsDocumented() {
        db.clique(0, 3, 1, 2);
        db.clique(0, 2, 3);

        assertThat(write(Map.of("linkMembers", true))).isEqualTo("2 0 7");

        assertThat(db.lines(
                        "MATCH (a)-[r:E]->(b) WHERE b.id = 1 RETURN r.time, r.spanTruss, r.spanTrussK ORDER BY r.time"))
                .containsExactly("1 [1, 2] 3", "2 [1, 2] 3", "3 [2] 2");
        assertThat(
                        db.lines(
                                "MATCH (t:SpanTruss {result: 'spanTruss'}) RETURN t.id, t.k, t.spanStart, t.spanEnd, t.windows, t.nodeCount,"
                                        + " t.edgeCount, t.firstSeenAt <= datetime.realtime(), COUNT { (t)-[:HAS_MEMBER]->(:N) } ORDER BY t.id"))
                .containsExactly("1 3 1 3 2 3 3 true 3", "2 2 1 4 3 2 1 true 2");
        assertThat(db.lines("MATCH (r:SpanTrussResult) RETURN r.name, r.formatVersion, r.complete"))
                .containsExactly("spanTruss 1 true");
        assertThat(db.lines("CALL spantruss.list() YIELD name, complete, trussCount, updatedAt, configuration AS c"
                        + " RETURN name, complete, trussCount, updatedAt IS NOT NULL, c.window, c.linkMembers"))
                .containsExactly("spanTruss true 2 true 1 true");
    }

    @Test
    void theHashThatStoredCommunitiesAreKnownByNeverChanges() {
        Job job = FakeHost.job(1);
        List<RandomGraph.Tie> ties = IntStream.range(0, 3)
                .mapToObj(node -> new RandomGraph.Tie(node, (node + 1) % 3, 0, 0))
                .toList();
        MiningTask task = new MiningTask(
                new RandomGraph(3, ties).collect(true, job).build(), new MiningRequest(3, 1, ResultDetail.EDGES), job);

        assertThat(CommunityMiner.mine(task).get(0).edgeHash()).isEqualTo(8022066840683372666L);
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAlone() {
        db.clique(0, 3, 1);
        write(Map.of());
        db.run("MATCH (r:SpanTrussResult) SET r.formatVersion = 6");
        List<String> before = db.dump();

        for (String call : List.of("stored()", "changes('spanTruss')", "drop()", "maximal.write('E', 'time', 1)")) {
            assertThat(db.failure("CALL spantruss." + call)).contains("formatVersion 6", "newer release");
        }
        assertThat(db.dump()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maximal", "communities"})
    void aTrussKeepsItsIdWhileItGrowsAndNoIdIsGivenTwice(String kind) {
        String write = "CALL spantruss." + kind + ".write('E', 'time', 1)";
        String stored = "CALL spantruss.stored() YIELD id, firstSeenAt";
        db.clique(0, 4, 1, 2);
        db.run(write);
        List<String> first = db.lines(stored);

        db.clique(0, 4, 3);
        db.run(write);
        assertThat(db.lines(stored)).isEqualTo(first);

        db.run("MATCH ()-[r:E]->() DELETE r");
        assertThat(db.row(write)).containsEntry("trussesRemoved", 1L).containsEntry("trussCount", 0L);
        db.clique(0, 4, 1, 2);
        db.run(write);
        assertThat(db.lines("CALL spantruss.stored() YIELD id")).containsExactly("2");
    }

    @Test
    void aCommunityThatShrinksOrChangesMembersIsANewOne() {
        String write = "CALL spantruss.communities.write('E', 'time', 1) YIELD trussesAdded, trussesRemoved";
        db.clique(0, 3, 1, 2);
        db.run(write);

        db.run("MATCH ()-[r:E {time: 2}]->() DELETE r");
        assertThat(db.lines(write)).containsExactly("1 1");
        db.clique(1, 3, 1);
        assertThat(db.lines(write)).containsExactly("1 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                            | [1, 2, 3]
            {id: 2}                       | [2]
            {id: 9}                       | []
            {minK: 4}                     | [1]
            {minWindows: 3}               | [2]
            {at: 2}                       | [1, 2]
            {at: 3.5}                     | [2]
            {nodes: one}                  | [1, 2]
            {nodes: [one, three]}         | [1]
            {nodes: three, at: 9}         | [3]
            """)
    void storedFilters(String filter, String ids) {
        db.clique(0, 4, 1, 2);
        db.clique(0, 3, 3);
        db.clique(3, 3, 9);
        write(Map.of());

        assertThat(db.lines("MATCH (one:N {id: 1}), (three:N {id: 3}) CALL spantruss.stored('spanTruss', " + filter
                        + ") YIELD id RETURN collect(id)"))
                .containsExactly(ids);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time    | this call reads
            amount  | already has, and no stored result owns
            ran     | already has, and no stored result owns
            firstK  | the stored result 'first' writes
            second  | the stored result 'secondK' writes
            """)
    void aNameThatCollidesIsRefusedBeforeAnythingChanges(String name, String reason) {
        db.clique(0, 3, 1);
        db.run(
                "MATCH ()-[r:E]->() WITH r LIMIT 1 SET r.amount = [1], r.amountK = 2 CREATE ()-[:OTHER {ranK: 'gold'}]->()");
        write(Map.of("writeProperty", "first"));
        write(Map.of("writeProperty", "secondK"));
        List<String> before = db.dump();

        assertThat(db.failure(WRITE, Map.of("config", Map.of("writeProperty", name))))
                .contains(reason, "Choose another");
        assertThat(db.failure(WRITE, Map.of("config", Map.of("writeProperty", name, "batchSize", 1))))
                .contains(reason);
        assertThat(db.dump()).isEqualTo(before);
    }

    @Test
    void dataThatUsersPutUnderTheNameLaterIsNeitherReplacedNorDropped() {
        db.clique(0, 3, 1);
        write(Map.of());
        db.run("CREATE ()-[:E {time: 1, spanTruss: 'mine'}]->()");

        assertThat(db.failure(WRITE, Map.of("config", Map.of()))).contains("no stored result owns");
        db.run("CALL spantruss.drop()");
        assertThat(db.lines("MATCH ()-[r]->() RETURN collect(r.spanTruss)")).containsExactly("[mine]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{batchSize: 2}"})
    void dropLeavesTheGraphAsItWasAndOddNamesAreOnlyNames(String dropConfig) {
        Map<String, Object> names = Map.of("name", "a `b` 'c' \"d\" %s}) DETACH DELETE n //", "type", "x`|y");
        db.clique(0, 4, 1, 2);
        db.run("MATCH (a)-[r:E]->(b) CREATE (a)-[:`x``|y` {`a time`: r.time}]->(b)");
        write(Map.of("writeProperty", "other", "linkMembers", true));
        List<String> before = db.dump();

        db.run(
                "CALL spantruss.communities.write($type, 'a time', 1, {writeProperty: $name, linkMembers: true})",
                names);
        assertThat(db.lines("CALL spantruss.stored($name) YIELD relationships RETURN size(relationships)", names))
                .containsExactly("12");

        String drop =
                "CALL spantruss.drop($name, " + dropConfig + ") YIELD dropped, trussesRemoved, relationshipsUpdated";
        assertThat(db.lines(drop, names)).containsExactly("true 1 12");
        assertThat(db.dump()).isEqualTo(before);
        assertThat(db.lines(drop, names)).containsExactly("false 0 0");
    }

    @Test
    void aTrussThatUsersHaveAnnotatedIsRetiredInsteadOfDeleted() {
        db.clique(0, 3, 1);
        write(Map.of("linkMembers", true));
        db.run("MATCH (t:SpanTruss) CREATE (:Case)-[:ABOUT]->(t)");

        db.run("CALL spantruss.drop()");

        assertThat(db.lines("MATCH (:Case)-[:ABOUT]->(t) RETURN labels(t), t.k, COUNT { (t)-->() }"))
                .containsExactly("[RetiredSpanTruss] 3 0");
    }

    @Test
    void theTwoHoursWithOneLocalTimeKeepTheirOwnIds() {
        db.run("UNWIND ['2024-10-27T00:30Z', '2024-10-27T01:30Z'] AS time CREATE ()-[:E {time: datetime(time)}]->()");
        String write = "CALL spantruss.maximal.write('E', 'time', 'PT1H', {timezone: 'Europe/Rome', from: $from})";
        db.run(write, Map.of("from", "2024-10-27T00:00Z"));

        db.run(write, Map.of("from", "2024-10-27T01:00Z"));

        assertThat(db.lines("CALL spantruss.stored() YIELD id")).containsExactly("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[90, 85]|0.75", "[1]|0.75", "[1]|1", "[1, 1]|3", "[2]|3", "[0]|3"})
    void valuesThatNoWriteCouldHaveMadeAreUsersData(String values) {
        db.clique(0, 3, 1);
        write(Map.of());
        db.run("CREATE ()-[:E {time: 1, spanTruss: " + values.replace("|", ", spanTrussK: ") + "}]->()");

        assertThat(db.failure(WRITE, Map.of("config", Map.of()))).contains("no stored result owns");
        db.run("CALL spantruss.drop()");

        assertThat(db.lines("MATCH ()-[r]->() RETURN count(r.spanTruss), count(r.spanTrussK)"))
                .containsExactly("1 1");
    }

    @Test
    void aWriteOnARenamedTypeTakesTheResultAlong() {
        db.clique(0, 3, 1);
        write(Map.of());
        db.run("MATCH (a)-[old:E]->(b) CREATE (a)-[new:RENAMED]->(b) SET new = properties(old) DELETE old");

        db.run("CALL spantruss.maximal.write('RENAMED', 'time', 1)");

        assertThat(db.lines("CALL spantruss.stored() YIELD id, relationships RETURN id, size(relationships)"))
                .containsExactly("1 3");
        assertThat(db.row("CALL spantruss.drop()")).containsEntry("relationshipsUpdated", 3L);
    }

    @Test
    void aMemberLinkWithUsersPropertiesIsKept() {
        db.clique(0, 3, 1);
        write(Map.of("linkMembers", true));
        db.run(
                "MATCH (t:SpanTruss)-[link]->(:N {id: 0}) SET link.by = 'checked' CREATE (t)-[:HAS_MEMBER {by: 'added'}]->()");
        String links = "MATCH ()-[link:HAS_MEMBER]->() RETURN count(link), count(link.by)";

        write(Map.of("linkMembers", true));
        assertThat(db.lines(links)).containsExactly("4 2");
        db.run("CALL spantruss.drop()");
        assertThat(db.lines(links)).containsExactly("2 2");
    }

    @Test
    void aRecurringCommunityKeepsAnIdForEachSpanAndTheOldestWhenTheyJoin() {
        String write = "CALL spantruss.communities.write('E', 'time', 1)";
        db.clique(0, 3, 3, 7);
        db.run(write);
        db.clique(0, 3, 1);
        db.run(write);
        assertThat(db.lines("CALL spantruss.stored() YIELD id")).containsExactly("3", "1", "2");

        db.clique(0, 3, 2);
        db.run(write);

        assertThat(db.lines("CALL spantruss.stored() YIELD id")).containsExactly("1", "2");
    }
}
