package spantruss.mining;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphStats;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.SharedItems;
import spantruss.graph.items.Stays;
import spantruss.job.Job;
import spantruss.mining.occasion.Lift;
import spantruss.mining.occasion.OccasionIndex;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.PairCandidates;
import spantruss.mining.occasion.SetTally;
import spantruss.mining.occasion.StayFinder;
import spantruss.mining.pair.PairMiner;
import spantruss.mining.share.Shares;
import spantruss.mining.team.TeamMiner;
import spantruss.peeling.Trusses;
import spantruss.support.FakeHost;
import spantruss.support.Seeds;

/** That each structure behind teams, pairs and the test for luck is charged with at least the heap that it really holds. */
class ChargeTest {
    private static final int NODES = 20_000;
    private static final int WINDOWS = 4000;
    /** For the host's list of reports, and objects whose size does not depend on the data. An array with a byte for each node is larger. */
    private static final int UNCHARGED_BYTES = 12_000;

    private final Job job = FakeHost.job(1);
    private final List<Object> kept = new ArrayList<>();
    private long heap;
    private int nodeCount;

    @BeforeAll
    static void letTheMeterReadRecordsAndLambdas() {
        System.setProperty("jol.magicFieldOffset", "true");
        System.setProperty("jol.skipDynamicAttach", "true");
        System.setProperty("jol.skipHotspotSAAttach", "true");
    }

    @Test
    void withDirectTies() {
        Contacts ties = collect(false, false);
        IdOrder nodes = made("the order of ids", () -> new IdOrder(ties.nodes(), job));

        checkShares(made("shares", () -> Shares.ofTies(ties.walk(), setting(nodes))));
        checkOccasions(made("occasions", () -> Occasions.ofTies(ties.walk(), nodes, Kinds.NONE, job)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withItems(boolean hasIntervals) {
        Contacts visits = collect(true, hasIntervals);
        IdOrder nodes = made("the order of ids", () -> new IdOrder(visits.nodes(), job));
        Stays stays = made("stays", () -> SharedItems.of(visits, Kinds.NONE)).stays();

        checkShares(made(
                "shares",
                () -> Shares.ofItems(
                        stays.walkUpTo(WINDOWS), visits.items(), visits.itemWeights(), NODES, setting(nodes))));
        checkOccasions(made(
                "occasions",
                () -> Occasions.ofStays(
                        new StayFinder(stays, item -> item, Kinds.NONE, rules(true), false, job),
                        nodes,
                        Kinds.NONE,
                        job)));
    }

    private void checkShares(Shares shares) {
        made("the table of shares", () -> shares.real().among(everyone()));
        made("teams", () -> new TeamMiner(0, Trusses.INSTANCE, job).mine(shares));
    }

    private void checkOccasions(Occasions occasions) {
        OccasionIndex index = made("the index", () -> occasions.index(everyone(), true));
        made("the nodes of cells", index::nodesOfCells);
        SetTally tally = made("a tally", () -> index.newTally(job.peakCharge()));
        made("members", () -> {
            IntStream.range(0, 8).forEach(tally::add);
            return tally;
        });
        made("neighbours", () -> {
            tally.forEachNeighbour((node, together) -> {});
            return tally;
        });
        made("the lift", () -> new Lift(index, job.peakCharge()));
        PairCandidates candidates = made("candidates", () -> index.pairCandidates(20));
        made("a finder", () -> candidates.newFinder(tally, (second, together) -> {}, job.peakCharge()));
        assertThat(made("pairs", () -> PairMiner.mine(occasions, new PairMiner.Request(1, pair -> true, NODES), job))
                        .pairs())
                .hasSizeGreaterThan(100);
    }

    private <T> T made(String what, Supplier<T> step) {
        long charged = job.held();
        long before = heap;
        T result = step.get();
        kept.add(result);
        heap = GraphStats.parseInstance(kept).totalSize();
        assertThat(heap - before).as(what).isLessThanOrEqualTo(job.held() - charged + UNCHARGED_BYTES);
        return result;
    }

    /** Random meetings of four, and a hundred lasting crews of four. */
    private Contacts collect(boolean hasItems, boolean hasIntervals) {
        Random random = Seeds.random(1);
        ContactCollector collector = new ContactCollector(rules(hasItems), false, false, job);
        for (int meeting = 0; meeting < NODES; meeting++) {
            int crew = meeting % 100 * 4;
            int[] present = meeting < 2000
                    ? IntStream.range(crew, crew + 4).toArray()
                    : random.ints(4, 0, NODES).toArray();
            int window = random.nextInt(random.nextBoolean() ? 20 : WINDOWS);
            for (int i = 0; i < 4; i++) {
                collector.add(
                        0,
                        present[i],
                        hasItems ? NODES + meeting : present[(i + 1) % 4],
                        window,
                        window + (hasIntervals ? random.nextInt(3) : 0),
                        0,
                        1);
            }
        }
        Contacts contacts = collector.finish(WINDOWS);
        kept.add(contacts);
        heap = GraphStats.parseInstance(kept).totalSize();
        nodeCount = contacts.nodes().size();
        return contacts;
    }

    private static EdgeRules rules(boolean hasItems) {
        return hasItems ? new EdgeRules(0, null, false, true, EdgeRules.ANY_GROUP_SIZE) : EdgeRules.PLAIN;
    }

    private Shares.Setting setting(IdOrder nodes) {
        return new Shares.Setting(nodes, Kinds.NONE, EdgeRules.PLAIN, WINDOWS, OptionalInt.empty(), job);
    }

    private BitSet everyone() {
        BitSet all = new BitSet();
        all.set(0, nodeCount);
        return all;
    }
}
