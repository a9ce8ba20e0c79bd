package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import spantruss.support.Database;

/** What depends on where Neo4j puts records, each on a database that no other test has left gaps in. */
class RecordsTest {
    private final Database db = new Database();

    @AfterEach
    void stop() {
        db.close();
    }

    @Test
    void storedReadsNoMoreRelationshipsThanItMust() {
        db.clique(0, 4, 1);
        db.clique(10, 60, 5, 6, 7);
        db.run("CALL spantruss.maximal.write('E', 'time', 1)");

        long all = pageHits("CALL spantruss.stored() YIELD relationships RETURN size(relationships)");

        assertThat(all).isGreaterThan(40);
        assertThat(pageHits("CALL spantruss.stored() YIELD k, timeline RETURN k, timeline"))
                .isLessThan(all / 3);
        assertThat(
                        pageHits(
                                "MATCH (n:N {id: 0}) WITH n LIMIT 1 CALL spantruss.stored('spanTruss', {nodes: n}) YIELD nodes RETURN size(nodes)"))
                .isLessThan(all / 3);
    }

    private long pageHits(String query) {
        db.run(query);
        try (Transaction tx = db.begin()) {
            assertThat(Database.rows(tx, query, Map.of())).isNotEmpty();
            return ((InternalTransaction) tx)
                    .kernelTransaction()
                    .executionStatistics()
                    .pageHits();
        }
    }

    @Test
    void aNodeThatTookOverTheIdOfABridgedMemberIsNoMember() {
        db.run("CREATE (a)-[:E {time: 5}]->(b)-[:E {time: [4, 6]}]->(:Bridged)<-[:E {time: [4, 6]}]-(a)");
        db.run("CALL spantruss.maximal.write('E', 'time', 1, {maxGap: 1, minK: 3})");
        String members = "CALL spantruss.stored() YIELD nodes RETURN size(nodes)";
        assertThat(db.lines(members)).containsExactly("3");
        String reused = "MATCH (n) WHERE id(n) = " + db.value("MATCH (n:Bridged) RETURN id(n)");

        db.run("MATCH (n:Bridged) DETACH DELETE n");
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            db.run("UNWIND range(1, 500) AS i CREATE ()-[:E {time: 9}]->()");
            return !db.run(reused + " RETURN 1").isEmpty();
        });

        assertThat(db.lines(members)).containsExactly("2");
        assertThat(db.run(reused + " CALL spantruss.stored('spanTruss', {nodes: n}) YIELD id RETURN id"))
                .isEmpty();
    }
}
