package spantruss.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongFunction;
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

    /** The nodes of {@link TieList#createNodes} must exist, with the property {@code zone} of {@link #prepare}. */
    MarketCase(long seed, Database db) {
        Market market = new Market(seed, 14);
        random = market.random();
        int ring = 3 + random.nextInt(4);
        int honestFrom = random.nextBoolean() ? 0 : ring;
        double hubs = random.nextBoolean() ? 0.4 : 0.12;
        market.monthly(9, () -> market.drawWithHubs(3, honestFrom, FIRMS, hubs))
                .monthly(
                        1 + random.nextInt(3),
                        () -> LongStream.concat(
                                market.draw(ring - random.nextInt(2), 0, ring),
                                market.draw(random.nextInt(2), ring, FIRMS)))
                .monthly(
                        2 + random.nextInt(3), () -> LongStream.concat(LongStream.of(10, 11), market.draw(1, 0, FIRMS)))
                .monthly(random.nextInt(3), () -> LongStream.of(12, 13, 14 + random.nextInt(2)));
        try (Transaction tx = db.begin()) {
            idOf = Scenario.idsIn(tx);
        }
        boolean hasItems = random.nextInt(4) > 0;
        boolean isWithin = hasItems && random.nextInt(3) == 0;
        boolean hasIntervals = random.nextInt(3) == 0;
        boolean controls = random.nextInt(4) == 0;
        long maxGap = random.nextInt(4) == 0 ? 1 : 0;
        long maxGroupSize = hasItems && random.nextInt(4) == 0 ? 4 : FIRMS;
        hasPlainShares = hasItems && !isWithin && !hasIntervals && maxGroupSize == FIRMS;
        config = "endProperty: 'end', concurrency: " + (1 + random.nextInt(3)) + ", maxGap: " + maxGap
                + (isWithin ? ", within: 2" : "") + (controls ? ", controlFor: 'zone'" : "")
                + (hasItems ? ", maxGroupSize: " + maxGroupSize : "");
        ties = hasItems ? TieList.toItems() : TieList.direct();
        LongFunction<EndKind> kindOf = firm -> new EndKind(0, 0, controls && firm >= 20 ? 1 : 0);
        List<LuckOracle.Contact> contacts = new ArrayList<>();
        for (Market.Tender tender : market.tenders()) {
            for (long firm : tender.bidders()) {
                long time = 10 * tender.month() + random.nextInt(4);
                long end = time + (hasIntervals && random.nextInt(4) == 0 ? random.nextInt(25) : 0);
                long scale = isWithin ? 1 : 10;
                // With intervals, an item comes up again a few months later, so that stays overlap in part.
                long item = hasIntervals ? tender.number() % 37 : tender.number();
                List<Long> lower =
                        tender.bidders().stream().filter(other -> other < firm).toList();
                for (long other : hasItems ? List.of(item) : lower) {
                    ties.add(firm, other, time, end);
                    contacts.add(new LuckOracle.Contact(
                            0,
                            firm,
                            other,
                            time / scale,
                            end / scale,
                            end / scale,
                            kindOf.apply(firm),
                            kindOf.apply(other)));
                }
                lower.forEach(other -> shares.add(new TeamOracle.Share(
                        tender.month(),
                        firm,
                        other,
                        kindOf.apply(firm),
                        kindOf.apply(other),
                        1.0 / (tender.bidders().size() - 1))));
            }
        }
        luck = isWithin
                ? LuckOracle.within(contacts, 2, time -> time / 10, maxGroupSize, idOf)
                : hasItems
                        ? LuckOracle.ofItems(contacts, maxGap, maxGroupSize, idOf)
                        : LuckOracle.ofTies(contacts, idOf);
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
