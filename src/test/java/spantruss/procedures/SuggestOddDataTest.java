package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import spantruss.suggest.property.PropertySample;
import spantruss.support.Database;
import spantruss.support.RandomSchema;
import spantruss.support.Seeds;
import spantruss.support.ShareOfTries;
import spantruss.support.Suggestion;

/** Databases that must not make a suggestion fail: odd ones, wide ones, and those that change meanwhile. */
class SuggestOddDataTest {
    private final Database db = Database.empty();
    private int statementsWithRows;

    @Property(tries = 80, seed = "1")
    void onAnySchemaEachStatementRuns(@ForAll long seed) {
        new RandomSchema(Seeds.random(seed)).create(Database.empty());

        List<Suggestion> rows = Suggestion.all(db);

        assertThat(rows).isNotEmpty().allMatch(row -> !row.text("reason").isBlank());
        for (Suggestion row : rows) {
            if (row.text("call") != null) {
                statementsWithRows += Math.min(1, row.groups().size())
                        + Math.min(1, row.teams().size() + row.pairs().size());
            }
        }
    }

    @AfterProperty
    void someStatementsHadRows() {
        assertThat(statementsWithRows).isGreaterThan(ShareOfTries.of(20));
    }

    @Test
    void aTimeThatFitsNoWindowIsSkipped() {
        db.clique(0, 3, 1, 2, 3);
        db.run("MATCH ()-[r:E {time: 3}]->() SET r.time = 9223372036854775807");

        Suggestion best = Suggestion.best(db);

        assertThat(best.groups()).hasSize(1);
        assertThat(best.text("call")).contains("onInvalid: 'skip'");
    }

    @Test
    void aTypeOfSelfLoopsIsPassedOverWithAReason() {
        db.run("UNWIND range(1, 9) AS i CREATE (u:N)-[:LOGGED_IN {time: i}]->(u)");

        assertThat(Suggestion.best(db).text("call")).isNull();
        assertThat(Suggestion.best(db).text("reason")).contains("from a node to itself");

        db.clique(0, 3, 1, 2, 3);

        assertThat(Suggestion.all(db)).singleElement().satisfies(row -> {
            assertThat(row.arguments()).isEqualTo("E time 1 {}");
            assertThat(row.text("reason")).contains("passed over ('LOGGED_IN')");
        });
    }

    @Test
    void aWideSchemaGivesItsLikeliestModelAndSaysWhatWasNotTried() {
        db.run("""
                UNWIND range(0, 11) AS i CREATE (customer:Customer) MERGE (product:Product {name: 'p' + i % 4})
                FOREACH (year IN [2001, 2002, 2003] | CREATE (customer)-[:PLACED]->(:Order {year: year})-[:HAS]->(product))
                FOREACH (kind IN range(1, 70) | CREATE (customer)-[:$('T' + kind)]->(:$('L' + kind)))
                WITH collect(customer) AS customers
                MATCH (other)<--(:Customer) WHERE NOT other:Order
                WITH other, customers[0] AS first CREATE (first)-[:$('T' + substring(labels(other)[0], 1))]->(other)""");

        Suggestion best = Suggestion.best(db);

        assertThat(best.text("reason"))
                .startsWith("Customer nodes that share a Product")
                .contains("of the types were not tried", "relType");
        assertThat(best.teams()).hasSize(4);
    }

    @Test
    void whatOthersDeleteMeanwhileIsSkipped() {
        String create = """
                UNWIND range(0, 5) AS i CREATE (user:User {name: 'u' + i, part: $part})
                WITH collect(user) AS users CREATE (shop:Shop {title: 's', part: $part}) WITH * UNWIND range(0, 35) AS i
                WITH shop, users[i % 6] AS user, users[i / 6] AS other, 2000 + i % 5 AS year
                CREATE (other)<-[:PAID {year: year}]-(user)-[:RATED {year: year}]->(shop),
                  (user)-[:PLACED]->(:Order {year: year, part: $part})-[:AT]->(shop)""";
        for (int part = 0; part < 4; part++) {
            db.run(create, Map.of("part", part));
        }
        AtomicBoolean isDone = new AtomicBoolean();
        CompletableFuture<Void> deleter = CompletableFuture.runAsync(
                () -> {
                    for (Random random = new Random(1); !isDone.get(); ) {
                        Map<String, Object> part = Map.of("part", 1 + random.nextInt(3));
                        db.run("MATCH (n {part: $part}) DETACH DELETE n", part);
                        db.run(create, part);
                    }
                },
                task -> new Thread(task).start());
        try {
            for (int call = 0; call < 15; call++) {
                assertThat(Suggestion.best(db).text("call")).contains("spantruss.groups");
            }
        } finally {
            isDone.set(true);
            deleter.join();
        }
    }

    @Test
    void aModelWhoseTimesAreRefusedGivesTheRefusalAsItsReason() {
        db.clique(0, 6, 1);
        db.run("MATCH ()-[tie]->() SET tie.time = '2024-03-25T09-05'");
        db.run("MATCH ()-[tie]->() WITH tie LIMIT 1 SET tie.time = '2024-03-25T09-15'");

        assertThat(Suggestion.best(db).text("call")).isNull();
        assertThat(Suggestion.best(db).text("reason")).contains("was refused", "timeFormat");
    }

    @Test
    void longValuesAreNotKept() {
        db.run("CREATE (:Document {body: $body, scores: range(1, 9999)})", Map.of("body", "word ".repeat(300_000)));

        try (Transaction tx = db.begin()) {
            Map<String, Object> kept = PropertySample.of(
                            tx.getAllNodes().stream().toList(), Set.of())
                    .rows()
                    .get(0);

            assertThat(kept).containsEntry("body", "word ".repeat(40)).containsEntry("scores", List.of(1L, 2L, 3L, 4L));
        }
    }

    @Test
    void ofAThousandTimesOnlyAFewAreTried() {
        db.clique(0, 7, 1);
        db.run("""
                MATCH ()-[tie]->() WITH collect(tie) AS ties UNWIND range(0, 20) AS i WITH ties[i] AS tie, i REMOVE tie.time
                FOREACH (k IN range(1, 1000) | SET tie['date' + k] = date('2024-01-01') + duration({days: (37 * i + k) * k % 1009}))""");

        assertThat(Suggestion.best(db).text("reason"))
                .startsWith("Direct ties, with 'date1")
                .containsPattern("not tried \\(9\\d\\d\\)");
    }
}
