package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.server.MemoryAccount;
import spantruss.support.Database;
import spantruss.support.Market;
import spantruss.support.Seeds;
import spantruss.support.TieList;

/** Markets in which a test for luck can accuse the innocent or miss a ring, and what the key confirmed promises. */
class InnocenceTest {
    private static final String IDS = " YIELD nodes RETURN COLLECT { UNWIND nodes AS m RETURN m.id ORDER BY m.id }";
    private static final List<Long> RING = List.of(0L, 1L, 2L, 3L);

    private final Database db = Database.empty();

    @BeforeEach
    void createFirms() {
        TieList.createNodes(db, 700);
    }

    @AfterEach
    void nothingStaysCharged() {
        assertThat(MemoryAccount.heldByAllCalls()).isZero();
    }

    private List<Object> teams(TieList bids, String config) {
        return bids.values(db, "CALL spantruss.teams(ties, 'time', 1, {" + config + "})" + IDS);
    }

    private double pValueOf(TieList bids, int firms, String config) {
        return (Double) bids.values(
                        db,
                        "CALL spantruss.explain(ties, 'time', 1, all[.." + firms + "], {" + config
                                + "}) YIELD setPValue RETURN setPValue")
                .get(0);
    }

    /** The ring is the firms 0 to 3, of those shapes that have one. Two firms that always bid together are no ring. */
    private static Market marketOfShape(int shape, boolean hasRing, long seed) {
        Market market = new Market(seed, 24);
        long firstHonest = shape % 2 == 0 ? 0 : 4;
        market.monthly(20, () -> shape / 2 == 1 ? market.drawWithHubs(4, 4, 34, 0.5) : market.draw(4, firstHonest, 34));
        if (shape / 2 == 2) {
            market.monthly(6, () -> {
                long pair = 10 + 2 * market.random().nextInt(3);
                return LongStream.concat(LongStream.of(pair, pair + 1), market.draw(1, 4, 34));
            });
        }
        int coverBidders = shape % 3 == 0 ? 0 : 1;
        return market.monthly(
                hasRing ? 3 : 0, () -> LongStream.concat(LongStream.range(0, 4), market.draw(coverBidders, 4, 34)));
    }

    @Test
    void atMostOneRunInTwentyConfirmsAnHonestFirmWhileTheRingIsConfirmed() {
        int runs = 60;
        int accusing = 0;
        int accusingWithoutTheKey = 0;
        for (int run = 0; run < runs; run++) {
            boolean hasRing = run / 6 % 2 == 0;
            TieList bids = marketOfShape(run % 6, hasRing, run).bids();
            Predicate<Object> namesAnHonestFirm = row -> !hasRing || !RING.containsAll((List<?>) row);
            List<Object> confirmed = teams(bids, "confirmed: true");

            assertThat(confirmed.contains(RING))
                    .as("run %d: %s", run, confirmed)
                    .isEqualTo(hasRing);
            accusing += confirmed.stream().anyMatch(namesAnHonestFirm) ? 1 : 0;
            accusingWithoutTheKey += teams(bids, "maxPValue: 0.05").stream().anyMatch(namesAnHonestFirm) ? 1 : 0;
        }
        assertThat(accusing).isLessThanOrEqualTo(runs / 20);
        assertThat(accusingWithoutTheKey).as("the markets are hard").isGreaterThan(runs / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", within: 0"})
    void threeFirmsThatGetMostLotsAreNoTeam(String within) {
        Market market = new Market(1, 24);
        TieList bids =
                market.monthly(200, () -> market.drawWithHubs(3, 0, 33, 0.6)).bids();

        assertThat(teams(bids, "maxPValue: 0.05" + within)).isEmpty();
        assertThat(pValueOf(bids, 3, "topN: 0" + within)).isGreaterThan(0.05);
    }

    @Test
    void aRingThatAlsoBidsHonestlyStandsOutByItsCompany() {
        Market market = new Market(1, 24);
        TieList bids = market.monthly(19, () -> market.draw(5, 0, 30))
                .monthly(1, () -> LongStream.concat(LongStream.range(0, 4), market.draw(1, 4, 30)))
                .bids();

        assertThat(pValueOf(bids, 4, "")).isLessThan(1e-6);
        assertThat(bids.values(
                        db,
                        "CALL spantruss.explain(ties, 'time', 1, all[..4], {topN: 0}) YIELD company, inCompany, expectedInCompany"
                                + " RETURN DISTINCT company = 3 AND inCompany >= 24 AND expectedInCompany < 6"))
                .containsExactly(true);
    }

    @Test
    void passersByDoNotGiveBotsACellOfTheirOwn() {
        Market market = new Market(1, 24);
        TieList posts = market.monthly(25, () -> LongStream.concat(LongStream.range(0, 10), market.draw(1, 10, 110)))
                .bids();
        LongStream.range(0, 24 * 200)
                .forEach(i -> posts.add(
                        10 + i % 100, -1 - i / 200 * 100 - market.random().nextInt(100), i / 200));

        assertThat(pValueOf(posts, 10, "")).isLessThan(1e-6);
    }

    @Test
    void explainAgreesWithATeamOfWalletsThatVoteWithinAMinute() {
        Random random = Seeds.random(1);
        TieList votes = TieList.toItems();
        for (long proposal = 0; proposal < 20; proposal++) {
            long moment = random.nextInt(80_000);
            for (long wallet = 0; wallet < 600; wallet++) {
                votes.add(
                        wallet,
                        proposal,
                        86_400 * proposal + (wallet < 10 ? moment + random.nextInt(60) : random.nextInt(86_400)));
            }
        }

        assertThat(votes.values(db, """
                CALL spantruss.teams(ties, 'time', 86400, {within: 60, confirmed: true}) YIELD nodes
                CALL spantruss.explain(ties, 'time', 86400, nodes, {within: 60, topN: 0}) YIELD node, together, expected, pValue, circle
                WHERE together = 20 AND expected < 1 AND pValue < 0.001 AND circle = 1 RETURN node.id ORDER BY node.id"""))
                .isEqualTo(LongStream.range(0, 10).boxed().toList());
    }

    @Test
    void aSeatThatIsRecordedWithGapsIsOneStayWithMaxGap() {
        TieList seats = TieList.toItems();
        LongStream.range(0, 4 * 250).forEach(i -> seats.add(i % 250, i % 250 / 5, 3 * (i / 250)));

        assertThat(teams(seats, "maxPValue: 0.05")).hasSize(50);
        assertThat(teams(seats, "maxPValue: 0.05, maxGap: 3")).isEmpty();
    }

    @Test
    void thoseWhomARingKeepsApartFromAreNotConfirmed() {
        Market market = new Market(1, 24);
        TieList bids = market.monthly(20, () -> market.draw(4, 4, 34))
                .monthly(10, () -> LongStream.range(0, 4))
                .bids();

        assertThat(teams(bids, "maxPValue: 0.05")).anyMatch(team -> ((List<?>) team).size() > 10);
        assertThat(teams(bids, "confirmed: true")).containsExactly(RING);
        assertThat(
                        bids.values(
                                db,
                                "CALL spantruss.explain(ties, 'time', 1, all[4..34]) YIELD circle RETURN DISTINCT circle IS NULL"))
                .containsExactly(true);
    }

    @Test
    void busyFirmsThatARingTakesAlongAreNotConfirmed() {
        Market market = new Market(1, 24);
        TieList bids = market.monthly(20, () -> market.drawWithHubs(4, 4, 34, 0.625))
                .monthly(6, () -> LongStream.concat(LongStream.range(0, 4), market.drawWithHubs(1, 4, 34, 0.625)))
                .bids();

        assertThat(teams(bids, "confirmed: true")).containsExactly(RING);
    }

    /** Thirty tenders of three a month among 50 firms, of which the first twelve bid only in pairs. */
    static TieList marketOfSixPairs() {
        Market market = new Market(1, 24);
        return market.monthly(
                        30,
                        () -> market.draw(3, 0, 50)
                                .flatMap(firm -> firm < 12 ? LongStream.of(firm, firm ^ 1) : LongStream.of(firm)))
                .bids();
    }

    @Test
    void pairsThatHaveNothingToDoWithEachOtherAreNoTeam() {
        TieList bids = marketOfSixPairs();

        assertThat(teams(bids, "maxPValue: 0.05")).isNotEmpty();
        assertThat(teams(bids, "confirmed: true")).isEmpty();
        assertThat(
                        bids.values(
                                db,
                                "CALL spantruss.teams.stats(ties, 'time', 1, {confirmed: true}) YIELD warnings RETURN warnings"))
                .asString()
                .contains("confirms no three", "spantruss.pairs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"teams", "groups"})
    void anExtractOfTheSuspectsAloneIsInconclusiveAndSaysSo(String procedure) {
        Market market = new Market(1, 24);
        TieList bids = market.monthly(8, () -> LongStream.concat(LongStream.range(0, 4), market.draw(1, 4, 600)))
                .bids();
        String warnings =
                "CALL spantruss." + procedure + ".stats(ties, 'time', 1, {%s}) YIELD warnings RETURN warnings";

        assertThat(
                        bids.values(
                                db,
                                "CALL spantruss." + procedure
                                        + "(ties, 'time', 1, {topN: 1}) YIELD inconclusive, nodes, pValue AS ofRow"
                                        + " CALL spantruss.explain(ties, 'time', 1, nodes) YIELD inconclusive AS explained RETURN DISTINCT [ofRow, inconclusive, explained]"))
                .containsExactly(List.of(1.0, true, true));
        assertThat(bids.values(db, warnings.formatted("maxPValue: 0.05")))
                .asString()
                .contains("maxPValue left out 1 inconclusive", "Load the others too");
        assertThat(bids.values(db, warnings.formatted("confirmed: true")))
                .asString()
                .contains("confirmed left out 1 inconclusive");
        assertThat(bids.values(db, warnings.formatted("maxPValue: 1")))
                .asString()
                .doesNotContain("inconclusive");
    }

    @Test
    void aStoredTeamStandsForItsMembersAndItsKeysServeExplain() {
        TieList bids = marketOfShape(1, true, 1).bids();
        String keys = "{confirmed: true, maxPValue: 0.01, minWindows: 2, crowdSize: 50%s}";
        String explain = "MATCH (set:%s) CALL spantruss.explain(ties, 'time', 1, [set, all[20]], "
                + keys.formatted(", minK: 3, topN: 0")
                + ") YIELD node, circle RETURN node.id + ': ' + coalesce(circle, 'none') ORDER BY node.id";
        List<Object> explained = List.of("0: 1", "1: 1", "2: 1", "3: 1", "20: none");

        bids.run(
                db,
                "CALL spantruss.teams.write(ties, 'time', 1, " + keys.formatted(", keepHistory: 'P1D'")
                        + ") YIELD trussCount RETURN 1");
        assertThat(bids.values(db, explain.formatted("SpanTeam"))).isEqualTo(explained);

        db.run("CALL spantruss.teams.write([], 'time', 1)");
        assertThat(bids.values(db, explain.formatted("RetiredSpanTeam"))).isEqualTo(explained);
        db.run("MATCH (n:N WHERE n.id < 4) DETACH DELETE n");
        assertThat(
                        db.failure(
                                "MATCH (set:RetiredSpanTeam) CALL spantruss.explain([], 'time', 1, set) YIELD node RETURN node"))
                .contains("has no members any more");
    }

    @ParameterizedTest
    @CsvSource({"teams, SpanTeam", "groups, SpanGroup"})
    void aConfirmedWriteStoresTheKeyAndThePValueWhichNeverRoundsToZero(String procedure, String label) {
        Market market = new Market(1, 24);
        market.monthly(100, () -> market.draw(2, 4, 600))
                .monthly(10, () -> LongStream.range(0, 4))
                .bids()
                .run(
                        db,
                        "CALL spantruss." + procedure
                                + ".write(ties, 'time', 1, {confirmed: true}) YIELD trussCount RETURN 1");

        assertThat(
                        db.lines(
                                "MATCH (r:SpanTrussResult), (s:" + label
                                        + ") RETURN r.formatVersion, r.`config.confirmed`, s.pValue < 1e-320, round(s.pValue, 3, 'UP')"))
                .containsExactly("4 true true 0.001");
    }
}
