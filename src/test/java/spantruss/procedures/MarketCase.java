package spantruss.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.neo4j.graphdb.Transaction;
import spantruss.support.Database;
import spantruss.support.EndKind;
import spantruss.support.LuckOracle;
import spantruss.support.Market;
import spantruss.support.TeamOracle;
import spantruss.support.TieList;

/** A small market with rings, standing pairs and hubs, in a random form of input, and what the oracles make of it. */
final class MarketCase {
    static final int FIRMS = 26;

    final TieList ties;
    final LuckOracle luck;
    final List<TeamOracle.Share> shares = new ArrayList<>();
    final boolean hasPlainShares;
    final LongUnaryOperator idOf;
    final Random random;

    /** The keys of the input, as Cypher. */
    final String config;

    private final List<LuckOracle.Contact> contacts = new ArrayList<>();

    /** The nodes of {@link TieList#createNodes} must exist, with the property {@code zone} of {@link #prepare}. */
    MarketCase(long seed, Database db) {
        Market market = drawMarket(seed);
        random = market.random();
        try (Transaction tx = db.begin()) {
            idOf = Scenario.idsIn(tx);
        }
        Form form = Form.draw(random);
        hasPlainShares = form.hasPlainShares();
        config = form.config() + ", concurrency: " + (1 + random.nextInt(3));
        ties = form.hasItems() ? TieList.toItems() : TieList.direct();
        for (Market.Tender tender : market.tenders()) {
            tender.bidders().forEach(firm -> addBid(firm, tender, form));
        }
        luck = form.isWithin()
                ? LuckOracle.within(contacts, 2, time -> time / 10, form.maxGroupSize(), idOf)
                : form.hasItems()
                        ? LuckOracle.ofItems(contacts, form.maxGap(), form.maxGroupSize(), idOf)
                        : LuckOracle.ofTies(contacts, idOf);
    }

    /** How the bids are given to a call. */
    private record Form(
            boolean hasItems,
            boolean isWithin,
            boolean hasIntervals,
            boolean controls,
            long maxGap,
            long maxGroupSize) {
        static Form draw(Random random) {
            boolean hasItems = random.nextInt(4) > 0;
            return new Form(
                    hasItems,
                    hasItems && random.nextInt(3) == 0,
                    random.nextInt(3) == 0,
                    random.nextInt(4) == 0,
                    random.nextInt(4) == 0 ? 1 : 0,
                    hasItems && random.nextInt(4) == 0 ? 4 : FIRMS);
        }

        boolean hasPlainShares() {
            return hasItems && !isWithin && !hasIntervals && maxGroupSize == FIRMS;
        }

        String config() {
            return "endProperty: 'end', maxGap: " + maxGap
                    + (isWithin ? ", within: 2" : "") + (controls ? ", controlFor: 'zone'" : "")
                    + (hasItems ? ", maxGroupSize: " + maxGroupSize : "");
        }

        EndKind kindOf(long node) {
            return new EndKind(0, 0, controls && node >= 20 ? 1 : 0);
        }
    }

    private static Market drawMarket(long seed) {
        Market market = new Market(seed, 14);
        Random random = market.random();
        int ring = 3 + random.nextInt(4);
        int honestFrom = random.nextBoolean() ? 0 : ring;
        double hubs = random.nextBoolean() ? 0.4 : 0.12;
        return market.monthly(9, () -> market.drawWithHubs(3, honestFrom, FIRMS, hubs))
                .monthly(
                        1 + random.nextInt(3),
                        () -> LongStream.concat(
                                market.draw(ring - random.nextInt(2), 0, ring),
                                market.draw(random.nextInt(2), ring, FIRMS)))
                .monthly(
                        2 + random.nextInt(3), () -> LongStream.concat(LongStream.of(10, 11), market.draw(1, 0, FIRMS)))
                .monthly(random.nextInt(3), () -> LongStream.of(12, 13, 14 + random.nextInt(2)));
    }

    private void addBid(long firm, Market.Tender tender, Form form) {
        long time = 10 * tender.month() + random.nextInt(4);
        long end = time + (form.hasIntervals() && random.nextInt(4) == 0 ? random.nextInt(25) : 0);
        long scale = form.isWithin() ? 1 : 10;
        // With intervals, an item comes up again a few months later, so that stays overlap in part.
        long item = form.hasIntervals() ? tender.number() % 37 : tender.number();
        List<Long> lower =
                tender.bidders().stream().filter(other -> other < firm).toList();
        for (long other : form.hasItems() ? List.of(item) : lower) {
            ties.add(firm, other, time, end);
            contacts.add(new LuckOracle.Contact(
                    0, firm, other, time / scale, end / scale, end / scale, form.kindOf(firm), form.kindOf(other)));
        }
        lower.forEach(other -> shares.add(new TeamOracle.Share(
                tender.month(),
                firm,
                other,
                form.kindOf(firm),
                form.kindOf(other),
                1.0 / (tender.bidders().size() - 1))));
    }

    /** An empty database with the firms, and one more that never bids. */
    static Database prepare() {
        Database db = Database.empty();
        TieList.createNodes(db, FIRMS + 1);
        db.run("MATCH (n:N) SET n.zone = n.id / 20");
        return db;
    }

    /** A call on this input, with further arguments before its keys, and further keys. */
    String call(String procedure, String arguments, String keys) {
        return "CALL spantruss." + procedure + "(ties, 'time', 10, " + arguments + "{" + config + keys + "})";
    }

    static Set<Long> setOf(Object ids) {
        return ((List<?>) ids).stream().map(Long.class::cast).collect(Collectors.toSet());
    }
}
