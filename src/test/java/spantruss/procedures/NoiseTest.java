package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import spantruss.support.Database;
import spantruss.support.Seeds;
import spantruss.support.ShareOfTries;
import spantruss.support.TieList;

/** The promise behind pValue: luck alone seldom gives any row that stands out, and a real team gives one. */
class NoiseTest {
    private static final int WINDOWS = 24;
    private static final int NODES = 104;
    private static final long[] PLANTED = {100, 101, 102, 103};

    private final Database db = Database.empty();

    /** Shapes of data in which nobody prefers anybody. */
    private enum Noise {
        DENSE_TIES(
                "",
                random -> fill(
                        TieList.direct(),
                        600,
                        random,
                        () -> random.nextLong(30),
                        () -> random.nextLong(30),
                        node -> 0)),
        LASTING_TIES("endProperty: 'end'", random -> lasting(TieList.direct(), random)),
        OPEN_ENDED_TIES("openEnded: true", random -> lasting(TieList.direct(), random)),
        LASTING_STAYS("endProperty: 'end'", random -> lasting(TieList.toItems(), random)),
        STAYS_THAT_MEET("endProperty: 'end', within: 0", random -> lasting(TieList.toItems(), random)),
        HUBS(
                "",
                random -> fill(
                        TieList.direct(), 2000, random, () -> skewed(random, 3), () -> skewed(random, 3), node -> 0)),
        FIVE_MERCHANTS(
                "",
                random -> fill(
                        TieList.direct(),
                        2000,
                        random,
                        () -> random.nextLong(5, 100),
                        () -> random.nextLong(5),
                        node -> 0)),
        A_BLOCKBUSTER("", Noise::blockbuster),
        THREE_GIANTS("", Noise::giants),
        FIVE_WHO_STAY_LONG(
                "endProperty: 'end'",
                random -> fill(
                        TieList.toItems(),
                        1200,
                        random,
                        () -> random.nextLong(40),
                        () -> random.nextLong(60),
                        node -> node < 5 ? 29 : 0));

        final String config;
        final Function<Random, TieList> maker;

        Noise(String config, Function<Random, TieList> maker) {
            this.config = config;
            this.maker = maker;
        }

        private static long skewed(Random random, int power) {
            return (long) (100 * Math.pow(random.nextDouble(), power));
        }

        private static TieList fill(
                TieList ties,
                int count,
                Random random,
                LongSupplier nodes,
                LongSupplier others,
                LongUnaryOperator lengthFor) {
            for (int i = 0; i < count; i++) {
                long node = nodes.getAsLong();
                long start = random.nextLong(WINDOWS);
                ties.add(node, others.getAsLong(), start, start + lengthFor.applyAsLong(node));
            }
            return ties;
        }

        private static TieList lasting(TieList ties, Random random) {
            return fill(
                    ties,
                    1000,
                    random,
                    () -> random.nextLong(100),
                    () -> random.nextLong(100),
                    node -> random.nextLong(12));
        }

        /** Each window has its own items. Everyone mostly picks the first, and the heavy users pick others as well. */
        private static TieList blockbuster(Random random) {
            TieList ties = TieList.toItems();
            for (long window = 0; window < WINDOWS; window++) {
                for (long user = 0; user < 60; user++) {
                    for (int pick = 0; pick < (user < 25 ? 5 : 1); pick++) {
                        ties.add(
                                user,
                                100 * window + (pick == 0 && random.nextInt(10) < 8 ? 0 : random.nextLong(1, 40)),
                                window);
                    }
                }
            }
            return ties;
        }

        private static TieList giants(Random random) {
            TieList ties = TieList.toItems();
            for (long tender = 0; tender < 12 * WINDOWS; tender++) {
                LongStream giants = LongStream.range(0, 3).filter(giant -> random.nextInt(10) < 9);
                ties.meeting(
                        tender,
                        tender / 12,
                        LongStream.concat(giants, random.longs(3, 3, 30)).toArray());
            }
            return ties;
        }

        /** What stands out: the teams, the groups, and whom explain names as close to the first node. */
        List<Object> accused(TieList ties, Database db) {
            String input = "(ties, 'time', 1, %s{" + (config.isEmpty() ? "maxGap: 0" : config) + "%s})";
            String sets = input.formatted("", ", maxPValue: 0.05");
            return ties.values(
                    db,
                    "CALL (ties, all) { CALL spantruss.teams" + sets + " YIELD nodes RETURN nodes"
                            + " UNION CALL spantruss.groups" + sets + " YIELD nodes RETURN nodes"
                            + " UNION CALL spantruss.explain" + input.formatted("all[0], ", "")
                            + " YIELD node, pValue WHERE pValue <= 0.05 RETURN [node] AS nodes }"
                            + " RETURN COLLECT { UNWIND nodes AS n RETURN n.id ORDER BY n.id }");
        }
    }

    @ParameterizedTest
    @EnumSource
    void atMostOneRunInTwentyAccusesAnyoneAndAPlantedTeamStandsOut(Noise noise) {
        TieList.createNodes(db, NODES);
        int runs = ShareOfTries.of(20);

        assertThat(LongStream.range(0, runs)
                        .mapToObj(seed -> noise.accused(noise.maker.apply(Seeds.random(seed)), db))
                        .filter(accused -> !accused.isEmpty()))
                .hasSizeLessThanOrEqualTo(runs / 20);

        TieList planted = noise.maker.apply(Seeds.random(0));
        LongStream.range(0, WINDOWS).forEach(window -> planted.meeting(-1 - window, window, PLANTED));
        assertThat(noise.accused(planted, db))
                .contains(LongStream.of(PLANTED).boxed().toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"DENSE_TIES", "LASTING_TIES", "LASTING_STAYS", "THREE_GIANTS"})
    void noiseHasTeamsAndIsWarnedOf(Noise noise) {
        TieList.createNodes(db, NODES);

        Map<String, Object> summary = noise.maker
                .apply(Seeds.random(1))
                .run(
                        db,
                        "CALL spantruss.teams.stats(ties, 'time', 1, {" + noise.config
                                + "}) YIELD trussCount, warnings RETURN trussCount, warnings")
                .get(0);

        assertThat((Long) summary.get("trussCount")).isPositive();
        assertThat(summary.get("warnings")).asString().contains("No team has a pValue of 0.05 or less");
    }

    /**
     * In each window six nodes are dealt to two items of three. The given pair is at one item in every window, and real
     * shuffles tell how often luck makes any pair do that, and how often it puts a node beside another.
     */
    @ParameterizedTest
    @ValueSource(ints = {9, 10, 12})
    void realShufflesAreAsCloseLessOftenThanThePValueSays(int windows) {
        TieList.createNodes(db, 6);
        TieList ties = TieList.toItems();
        LongStream.range(0, windows)
                .forEach(window -> ties.meeting(2 * window, window, 0, 1, 2).meeting(2 * window + 1, window, 3, 4, 5));
        Map<String, Object> row = ties.run(
                        db,
                        "CALL spantruss.explain(ties, 'time', 1, all[..2]) YIELD setPValue, expected RETURN setPValue, expected")
                .get(0);

        Random random = Seeds.random(windows);
        int[] seats = {0, 0, 0, 1, 1, 1};
        int shuffles = 200_000;
        int asClose = 0;
        IntSummaryStatistics together = new IntSummaryStatistics();
        for (int shuffle = 0; shuffle < shuffles; shuffle++) {
            // Each node's items so far, as one bit for each window.
            int[] histories = new int[seats.length];
            for (int window = 0; window < windows; window++) {
                IntArrays.shuffle(seats, random);
                Arrays.setAll(histories, node -> histories[node] << 1 | seats[node]);
            }
            together.accept(windows - Integer.bitCount(histories[0] ^ histories[1]));
            asClose += Arrays.stream(histories).distinct().count() < histories.length ? 1 : 0;
        }

        assertThat(asClose).isPositive();
        assertThat((Double) row.get("setPValue")).isStrictlyBetween((double) asClose / shuffles, 0.5);
        // explain expects a little more than shuffles give, as it allows for a node that has a large part of all items.
        assertThat((Double) row.get("expected")).isBetween(together.getAverage(), 1.15 * together.getAverage());
    }
}
