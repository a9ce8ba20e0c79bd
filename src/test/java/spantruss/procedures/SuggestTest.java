package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spantruss.support.Database;
import spantruss.support.Suggestion;

class SuggestTest {
    private static final String FOUR_WEEKS =
            "CREATE (a:P), (b:P), (c:P) WITH * UNWIND range(0, 3) AS week WITH *, datetime('2024-03-04T10:00Z') + duration({weeks: week}) AS t ";
    private static final String DIRECT =
            FOUR_WEEKS + "WITH *, %s AS p CREATE (a)-[x:E]->(b)-[y:E]->(c)-[z:E]->(a) SET x = p, y = p, z = p";

    private final Database db = Database.empty();

    /** The arguments of the best row, after checking that each statement runs as it is and the best shows a group. */
    private String best() {
        List<Suggestion> rows = Suggestion.all(db);
        rows.get(0).teams();
        rows.get(0).pairs();
        rows.stream().skip(1).forEach(Suggestion::groups);
        assertThat(rows.get(0).groups()).as("%s", rows.get(0)).isNotEmpty();
        return rows.get(0).arguments();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {sent: t, amount: 1711377000 + week, id: week}      | E sent P1W {}
            {x: t.epochMillis, orderId: t.epochSeconds}         | E x P1W {timeUnit=millis}
            {x: toString(t.epochSeconds)}                       | E x P1W {timeUnit=seconds}
            {day: 20240304 + 7 * week}                          | E day P1W {onInvalid=skip, timeFormat=yyyyMMdd}
            {date: 45355.5 + 7 * week}                          | E date P1W {timeUnit=excel}
            {x: t.day + '/03/2024'}                             | E x P1W {timeFormat=d/M/yyyy}
            {x: t.day + '. März 2024'}                          | E x P1W {locale=de}
            {step: week, price: 20 + week}                      | E step 1 {}
            {year: 2020 + week}                                 | E year 1 {}
            {at: [date(t)], updatedAt: t + duration('P90D')}    | E at P1W {}
            {validFrom: date(t), validTo: CASE week WHEN 3 THEN 'present' ELSE date(t) + duration('P1D') END} | E validFrom P1W {endProperty=validTo}
            {start: week + 1, end: CASE week WHEN 3 THEN -1 ELSE week + 1 END} | E start 1 {endProperty=end, missingValues=[-1]}
            {released: 1999 + week, id: 2000 + week}            | E released 1 {}
            {yearID: 1999 + week, teamid: 1900 + week}          | E yearID 1 {}
            {pubyear: toString(1850 + week), price: 1999}       | E pubyear 1 {}
            {starttime: t, endtime: t + duration('PT1H')}       | E starttime P1W {endProperty=endtime}
            {valid_at: t, invalid_at: CASE week WHEN 1 THEN t + duration('P1D') END} | E valid_at P1W {endProperty=invalid_at}
            {zu: date(t), ab: CASE week WHEN 3 THEN date('9999-12-31') ELSE date(t) + duration('P2D') END} | E zu P1W {endProperty=ab, missingValues=[9999-12-31]}
            {first_seen: t.epochSeconds, last_seen: t.epochSeconds + 60} | E first_seen P1W {endProperty=last_seen, timeUnit=seconds}
            {elected: 1990 + week, ousted: 1991 + week, pay: 50000 + week} | E elected 1 {endProperty=ousted}
            {ordered: t, shipped: t + duration('P2D'), due: t + duration('P9D')} | E ordered P1W {}
            {daysSinceStart: week}                              | E daysSinceStart 1 {}
            {phase: 1 + week, calls: 1 + week % 3}              | E phase 1 {}
            {etappe: week, anrufe: [1, 1, 2, 3][week]}          | E etappe 1 {}
            {round: 1 + week, calls: 2 + week * week}           | E round 1 {}
            {phase: 1 + week, seen: t}                          | E seen P1W {}
            {since: 2020 + week}                                 | E since 1 {openEnded=true}
            """)
    void theTimeAndItsSpellingAreFound(String properties, String best) {
        db.run(DIRECT.formatted(properties));

        assertThat(best()).isEqualTo(best);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            CREATE (f:Film) FOREACH (n IN [a, b, c] ¦ CREATE (n)-[:RATED {at: t, rating: 4}]->(f))       | RATED at P1W {through=Film}
            CREATE (p:Paper {year: 2020 + week}) FOREACH (n IN [a, b, c] ¦ CREATE (n)<-[:BY]-(p))        | BY year 1 {through=Paper}
            UNWIND [[a, b], [b, c], [c, a]] AS pair WITH t, pair[0] AS x, pair[1] AS y CREATE (x)-[:SENT]->(:Payment {at: t})-[:TO]->(y) | [SENT, TO] at P1W {through=Payment}
            CREATE (a)-[:HAS {at: t}]->(:Phone)<-[:HAS {at: t}]-(b)-[:USES {at: t}]->(:Device)<-[:USES {at: t}]-(c)-[:HAS {at: t}]->(:Card)<-[:HAS {at: t}]-(a) | [HAS, USES] at P1W {through=[Card, Device, Phone]}
            CREATE (a)-[:CALL {at: t}]->(b)-[:SMS {at: t}]->(c)-[:SMS {at: t}]->(a)                      | [CALL, SMS] at P1W {}
            MERGE (d:P {id: 4}) CREATE (a)-[:E {at: t}]->(b)-[:E {at: t}]->(c)-[:E {at: t}]->(d)-[:E {at: t}]->(a) | E at P1W {cohesion=core}
            """)
    void theModelIsFound(String create, String best) {
        db.run(FOUR_WEEKS + create.replace('¦', '|'));

        assertThat(best()).isEqualTo(best);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {at: date(t)}                                       | 2024-03-04 to 2024-03-31
            {at: t.epochSeconds}                                | 2024-03-04 to 2024-03-31
            {at: t.epochMillis * 1000}                          | 2024-03-04 to 2024-03-31
            {at: t.epochMillis * 1000000}                       | 2024-03-04 to 2024-03-31
            {day: t.epochSeconds / 86400}                       | 2024-03-04 to 2024-03-31
            {date: 45355.5 + 7 * week}                          | 2024-03-04 to 2024-03-31
            {at: 1709546400000 + 3600000 * week}                | 2024-03-04T10:00:00 to 2024-03-04T14:00:00
            {founded: 1999 + week}                              | 1999 to 2002
            {step: week}                                        | 0 to 3
            {year: 1992}                                        | 1992
            {step: 4}                                           | 4
            {at: date('2024-03-04')}                            | 2024-03-04
            """)
    void theRowsSayWhenInWordsThatPeopleRead(String properties, String period) {
        db.run(DIRECT.formatted(properties));

        assertThat(Suggestion.best(db).groups().get(0).get("period").toString().replace('\n', ' '))
                .isEqualTo(period);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {id: i, login: 'user' + i, type: 'User'}                            | user0
            {id: 'k' + i, Name: 'A' + i, email: i + '@example.org'}             | A0
            {productID: toString(i), productName: word, unit: i + ' boxes'}     | Ant
            {id: randomUUID(), path: '/src/' + word}                            | /src/Ant
            {kennung: randomUUID(), bezeichnung: word, name: 'same'}            | Ant
            {firstName: word, lastName: 'Lee', city: word + 'ville'}            | Ant Lee
            {`the 'name`: word}                                                 | Ant
            {id: i, balance: i * 1.5}                                           | 0
            """)
    void theRowsShowThePropertyThatAPersonWouldRead(String properties, String first) {
        db.run(DIRECT.formatted("{at: t}"));
        db.run("MATCH (n) WITH collect(n) AS nodes UNWIND range(0, 2) AS i"
                + " WITH nodes[i] AS n, i, ['Ant', 'Bee', 'Cow'][i] AS word SET n = " + properties);

        assertThat((List<?>) Suggestion.best(db).groups().get(0).get("members"))
                .map(String::valueOf)
                .contains(first);
    }

    @Test
    void plainNumbersThatCouldBeSpreadsheetDatesGetARemark() {
        db.run(DIRECT.formatted("{time: 45355 + week}"));

        assertThat(Suggestion.best(db).text("reason")).contains("plain numbers", "timeUnit: 'excel'");
    }

    @Test
    void wordsFollowANameThatIsOnlyANumber() {
        db.run("""
                CREATE (a:Actor), (b:Actor), (c:Actor) WITH * UNWIND range(1, 9) AS i
                CREATE (scene:Scene {start: '0:3' + i, place: ['Hall', 'Yard', 'Wall'][i % 3], aired: date({year: 2000 + i})})
                FOREACH (actor IN [a, b, c] | CREATE (actor)-[:E]->(scene))""");

        assertThat(Suggestion.best(db).groups().get(0).get("items").toString().lines())
                .isNotEmpty()
                .allMatch(item -> item.matches("0:3\\d (Hall|Yard|Wall)"));
    }

    @Test
    void aNameOfOneWordStaysWholeAndOneOfSeveralIsCut() {
        String address = "0x52908400098527886e0f7030069857d2e4169ee";
        db.run(DIRECT.formatted("{at: t}"));
        db.run(
                "MATCH (n) WITH collect(n) AS nodes UNWIND range(0, 2) AS i WITH nodes[i] AS n, i"
                        + " SET n.name = [$address + 1, $address + 2, 'The Honourable Company of Wallet Keepers'][i]",
                Map.of("address", address));

        assertThat(Suggestion.names(Suggestion.best(db).teams().get(0), "members"))
                .containsExactlyInAnyOrder(address + 1, address + 2, "The Honourable Company of Wa");
    }

    @Test
    void theMarksAndLinksOfStoredResultsAreNoTimes() {
        db.run(DIRECT.formatted("{at: t}"));
        db.run("CALL spantruss.communities.write('E', 'at', 'P1W', {writeProperty: 'week', linkMembers: true})");
        db.run("CALL spantruss.groups.write('E', 'at', 'P1W')");
        db.run("CALL spantruss.teams.write('E', 'at', 'P1W', {writeProperty: 'day'})");

        assertThat(db.lines("CALL spantruss.suggest() YIELD relType, timeProp")).containsExactly("E at");
    }

    @Test
    void oddNamesStayText() {
        String odd = "x'|`\"\\\\u0027 }) DETACH DELETE n //\n";
        db.run(
                FOUR_WEEKS
                        + "CREATE (f:$($odd)) FOREACH (n IN [a, b, c] | CREATE (n)-[r:$($odd)]->(f) SET r[$odd] = t)",
                Map.of("odd", odd));

        assertThat(best()).isEqualTo(odd + " " + odd + " P1W {through=" + odd + "}");
    }

    @Test
    void anOpenOrderOfDayAndMonthIsOfferedBothWays() {
        db.run(DIRECT.formatted("{x: (week + 1) + '/03/2024'}"));

        assertThat(
                        db.lines(
                                "CALL spantruss.suggest({relType: 'E'}) YIELD config, reason RETURN config.timeFormat, reason CONTAINS 'either way round'"))
                .containsExactlyInAnyOrder("d/M/yyyy true", "M/d/yyyy true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '6/' + (i + 1) + '/2006'                       | M/d/yyyy
            (i + 1) + '/6/2006'                            | d/M/yyyy
            '1/' + (i % 12 + 1) + '/' + (2006 + i / 12)    | d/M/yyyy
            (i % 12 + 1) + '/1/' + (2006 + i / 12)         | M/d/yyyy
            """)
    void theOrderOfDayAndMonthThatLeavesNoLongPauseComesFirst(String date, String format) {
        db.clique(0, 3, LongStream.range(0, date.contains("12") ? 24 : 10).toArray());
        db.run("MATCH ()-[tie]->() WITH tie, tie.time AS i SET tie.time = " + date);

        assertThat(Suggestion.best(db).arguments()).endsWith("{timeFormat=" + format + "}");
    }

    @Test
    void timePropSaysWhichPropertiesMayBeTimes() {
        db.run(DIRECT.formatted("{opened: t, closed: t + duration('P1D')}"));
        String call = "CALL spantruss.suggest({timeProp: %s}) YIELD timeProp, config RETURN timeProp, config";

        assertThat(db.lines(call.formatted("'closed'"))).containsExactly("closed {}");
        assertThat(db.lines(call.formatted("'opened'"))).containsExactly("opened {}");
        assertThat(db.lines(call.formatted("['opened', 'closed']"))).containsExactly("opened {endProperty=closed}");
        assertThat(db.lines("CALL spantruss.suggest({timeProp: 'open'}) YIELD reason"))
                .singleElement()
                .asString()
                .contains("Nothing that timeProp names", "closed, opened");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:P)                                                                | no relationships
            (:P)-[:E {id: 1711377000, amount: 2020}]->(:P)                      | Their properties: amount, id
            (a), (b) FOREACH (i IN [1, 1, 2, 2, 5, 5] ¦ CREATE (a)-[:E {phase: i}]->(b)) | Their properties: phase
            (:P {name: 'a'})-[:E]->(:Q {size: 1999})                            | start nodes: name. Those of their end nodes: size.
            (:P)-[:PLACED]->(:Order {date: date('2024')})-[:HAS]->(:Product)    | needs maps
            (:P)-[:MADE]->(:Login {at: datetime('2024'), ip: '10.0.0.1'})       | needs maps
            """)
    void whereThereIsNoCallTheReasonSaysWhy(String pattern, String reason) {
        db.run("CREATE " + pattern.replace('¦', '|'));

        assertThat(db.run("CALL spantruss.suggest()")).isNotEmpty().allSatisfy(row -> {
            assertThat(row.get("call")).isNull();
            assertThat(row.get("teamsCall")).isNull();
            assertThat(row.get("pairsCall")).isNull();
            assertThat((String) row.get("reason")).contains(reason);
        });
    }
}
