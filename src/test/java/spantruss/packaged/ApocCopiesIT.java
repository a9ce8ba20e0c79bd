package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.local.Neo4jHome;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** Stored results through APOC's own exports, imports, refactorings and triggers. */
class ApocCopiesIT {
    private static final String WRITE =
            "CALL spantruss.%s.write('E', 'time', 'P1D', {writeProperty: '%s', linkMembers: true})";
    private static final String COLUMNS = " RETURN k, spanStart, spanEnd, size(nodes), size(relationships)";

    private static ServerProcess server;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Neo4jHome home = new Neo4jHome(folder)
                .withApoc()
                .with("server.directories.import", Files.createDirectories(folder.resolve("import")));
        Files.write(
                home.writeConfig().resolveSibling("apoc.conf"),
                List.of(
                        "apoc.export.file.enabled=true",
                        "apoc.import.file.enabled=true",
                        "apoc.trigger.enabled=true",
                        "apoc.trigger.refresh=100"));
        server = new ServerProcess(home, "512m");
        for (String label : List.of("N", "SpanTruss", "SpanGroup", "SpanTrussResult")) {
            server.run("CREATE CONSTRAINT FOR (n:" + label + ") REQUIRE n.neo4jImportId IS UNIQUE");
        }
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void create() {
        server.run("MATCH (n) DETACH DELETE n");
        server.run("""
                UNWIND range(0, 5) AS id CREATE (n:N {number: id}) WITH collect(n) AS nodes UNWIND nodes AS a UNWIND nodes AS b
                WITH a, b WHERE a.number < b.number < a.number + 4 UNWIND range(1, 2 + a.number % 2) AS day
                CREATE (a)-[:E {time: date({year: 2024, month: 1, day: day})}]->(b)""");
    }

    private static void write() {
        server.run(WRITE.formatted("communities", "p"));
        server.run(WRITE.formatted("groups", "g"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CALL apoc.export.json.all('all.json'); MATCH (n) DETACH DELETE n; CALL apoc.import.json('all.json')",
                "CALL apoc.export.graphml.all('all.xml', {useTypes: true}); MATCH (n) DETACH DELETE n; CALL apoc.import.graphml('all.xml', {readLabels: true})",
                "CALL apoc.export.graphml.all('all.xml', {}); MATCH (n) DETACH DELETE n; CALL apoc.import.graphml('all.xml', {readLabels: true})",
                "MATCH (a:N {number: 1}), (b:N {number: 2}) CALL apoc.refactor.mergeNodes([a, b], {mergeRels: true, properties: 'combine'}) YIELD node RETURN 1",
                "MATCH (a:N {number: 1}), (b:N {number: 5}) CALL apoc.refactor.mergeNodes([a, b], {mergeRels: true}) YIELD node RETURN 1",
                "MATCH (a:N {number: 0}) CALL apoc.refactor.cloneNodes([a], true) YIELD output RETURN 1",
                "MATCH (n:SpanTruss|SpanGroup|SpanTrussResult) CALL apoc.refactor.cloneNodes([n], true) YIELD output RETURN 1"
            })
    void aResultIsReadTrulyOrRefusedThenMendedThenDropped(String steps) {
        write();
        String intactRows =
                "CALL spantruss.stored('p') YIELD k, spanStart, spanEnd, nodes, relationships, intact WHERE intact"
                        + COLUMNS;
        List<String> written = server.lines(intactRows);

        Arrays.stream(steps.split("; ")).forEach(server::run);

        assertThat(server.lines("CALL spantruss.list() YIELD name")).contains("[g]", "[p]");
        Throwable refused =
                catchThrowable(() -> assertThat(server.lines(intactRows)).isSubsetOf(written));
        assertThat(refused == null ? "Write it again" : refused.getMessage()).contains("Write it again");
        write();
        assertThat(server.lines(intactRows))
                .isNotEmpty()
                .isEqualTo(server.lines(
                        "CALL spantruss.communities('E', 'time', 'P1D') YIELD k, spanStart, spanEnd, nodes, relationships"
                                + COLUMNS));
        assertThat(
                        server.lines(
                                "MATCH (g:SpanGroup) RETURN DISTINCT g.nodeCount = COUNT { (g)-[{}]->() } = COUNT { (n WHERE g.id IN n.g) }"))
                .containsExactly("[true]");
        server.run("UNWIND ['p', 'g'] AS name CALL spantruss.drop(name) YIELD dropped RETURN dropped");
        assertThat(
                        server.lines(
                                "RETURN COUNT { (n WHERE NOT n:N OR coalesce(n.g, n.gSurprise) IS NOT NULL) }, COUNT { ()-[r WHERE coalesce(r.p, r.pK) IS NOT NULL]->() }"))
                .containsExactly("[0, 0]");
    }

    /** Two sets, numbered from 10 and from 20, of which the second meets later: cliques of four, or pairs. */
    private static void twoSets(Kind kind) {
        server.run("MATCH (n) DETACH DELETE n");
        if (kind == Kind.PAIRS) {
            server.run(
                    "UNWIND [10, 20] AS first CREATE (a:N {number: first}), (b:N {number: first + 1}) WITH * UNWIND [first, first + 1] AS time"
                            + Kind.PAIR_UP);
            return;
        }
        server.run("""
                UNWIND [10, 20] AS first UNWIND range(first, first + 3) AS number CREATE (n:N {number: number})
                WITH first, collect(n) AS nodes UNWIND nodes AS a UNWIND nodes AS b
                WITH * WHERE a.number < b.number UNWIND [first, first + 1] AS time CREATE (a)-[:E {time: time}]->(b)""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{properties: 'discard'}", "{properties: 'combine', mergeRels: true}"})
    void aRetiredSetMergedIntoALiveOneLosesNoSetAndNoVerdict(String how) {
        Kind.markingNodes().forEach(kind -> {
            twoSets(kind);
            server.run(kind.write(1, "keepHistory: 'P90D'"));
            server.run(kind.write(1, "to: 15"));
            server.run(kind.fill("MATCH (s:RetiredLABEL) SET s.verdict = 'fraud', s.reviewedAt = s.changedAt"));
            server.run(kind.fill("MATCH (a:LABEL), (b:RetiredLABEL) CALL apoc.refactor.mergeNodes([a, b], " + how
                    + ") YIELD node RETURN 1"));
            server.run(kind.write(1, ""));

            kind.assertStoredAsMined(server::lines, 1);
            assertThat(server.lines(Schedule.from(Schedule.QUEUE, "RETURN lastVerdict, retired")))
                    .containsExactlyInAnyOrder("[fraud, false]", "[null, false]");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"from: 0", "from: 99"})
    void theLinksOfMergedMembersAreMended(String meanwhile) {
        Kind.changingSize().forEach(kind -> {
            twoSets(kind);
            server.run(kind.write(1, "keepHistory: 'P90D', to: 15"));
            server.run("CREATE (late:N {number: 14}) WITH late MATCH (n:N WHERE n.number < 14) UNWIND [10, 11] AS time"
                    + " CREATE (late)-[:E {time: time}]->(n)");
            server.run(kind.write(1, "to: 15"));
            server.run("MATCH ()-[link:HAS_MEMBER]->({number: 10}) SET link.role = 'leader'");
            server.run(kind.write(1, meanwhile));
            server.run(
                    "MATCH (a:N {number: 10}), (b:N {number: 14})"
                            + " CALL apoc.refactor.mergeNodes([a, b], {properties: 'combine', mergeRels: true}) YIELD node RETURN 1");
            server.run(kind.write(1, "to: 15"));

            assertThat(server.lines("MATCH ({result: 'p', id: 1})-[link]->()"
                            + " RETURN type(link), link.joinedAt IS :: ZONED DATETIME, count(*), collect(link.role)"))
                    .containsExactly("[HAS_MEMBER, true, 4, [leader]]");
            assertThat(server.lines("CALL spantruss.changes('p') YIELD changes WHERE 'grew' IN changes RETURN 1"))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"timestamp()", "datetime()", "datetime.transaction()"})
    void changesAreRightUnderATriggerThatStampsEveryChangedNode(String time) {
        server.run("CALL apoc.trigger.add('stamp', 'UNWIND keys($assignedNodeProperties) AS key "
                + "UNWIND $assignedNodeProperties[key] AS change WITH DISTINCT change.node AS n SET n.updatedAt = "
                + time + "', {phase: 'before'})");
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.lines("CREATE (:Probe {a: 1})").isEmpty()
                            && !server.lines("MATCH (n:Probe WHERE n.updatedAt IS NOT NULL) RETURN 1")
                                    .isEmpty());
            for (Kind kind : Kind.markingNodes().toList()) {
                for (String batch : List.of("batchSize: null", "batchSize: 2")) {
                    twoSets(kind);
                    List<String> seen = new ArrayList<>();
                    for (String read : List.of("to: 15", "to: 15", "to: 99", "to: 99", "from: 15", "from: 15")) {
                        server.run(kind.write(1, "keepHistory: 'P90D', " + batch + ", " + read));
                        seen.add(String.join("", server.lines("CALL spantruss.changes('p') YIELD id, changes")));
                    }
                    assertThat(seen)
                            .as("%s, %s", kind, batch)
                            .containsExactly("[1, [new]]", "", "[2, [new]]", "", "[1, [gone]]", "");
                }
            }
        } finally {
            server.run("CALL apoc.trigger.removeAll()");
        }
    }

    @Test
    void whatATriggerStampsIsKeptAndCountedAndAnIdThatItSetsIsMended() {
        server.run(
                "CALL apoc.trigger.add('stamp', 'FOREACH (r IN $createdRelationships | SET r.at = 1) FOREACH (n IN $createdNodes | SET n.id = randomUUID())', {phase: 'before'})");
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.lines("CREATE (:Probe)").isEmpty()
                            && !server.lines("MATCH (n:Probe WHERE n.id IS NOT NULL) RETURN 1")
                                    .isEmpty());
            write();
            assertThatThrownBy(() -> server.run("CALL spantruss.stored('p')"))
                    .hasMessageContainingAll("does not have an id of its own", "trigger");
            write();
            assertThat(server.lines("CALL spantruss.stored('p') YIELD intact RETURN DISTINCT intact"))
                    .containsExactly("[true]");
            List<String> stamped =
                    server.lines("RETURN COUNT { (:SpanTruss|SpanTrussResult {}) } - 1, COUNT { (:SpanTruss)-->() }");
            assertThat(server.lines("CALL spantruss.drop('p') YIELD nodesKept, linksKept"))
                    .isEqualTo(stamped);
        } finally {
            server.run("CALL apoc.trigger.removeAll()");
        }
    }
}
