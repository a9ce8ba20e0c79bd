package spantruss.procedures;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import spantruss.support.Database;
import spantruss.support.Market;

/** Two years of tenders among 30 firms, with prices and winners. F0 to F3 are a ring, and F20 and F21 a standing pair. */
final class ReportMarket {
    private ReportMarket() {}

    /** A tender's {@code value} is its number, and the ring's tenders come first. */
    static void create(Database db) {
        Market market = new Market(3, 24);
        market.monthly(2, () -> LongStream.range(0, 4))
                .monthly(12, () -> market.draw(4, 0, 30).filter(firm -> firm != 20 && firm != 21))
                .monthly(2, () -> LongStream.concat(LongStream.of(20, 21), market.draw(2, 4, 30)));
        List<List<Object>> tenders = market.tenders().stream()
                .map(tender -> List.<Object>of(tender.number(), tender.month(), tender.bidders()))
                .toList();
        db.run("""
                UNWIND range(0, 29) AS id CREATE (f:Firm {id: id, name: 'F' + id}) WITH collect(f) AS firms
                UNWIND $tenders AS tender
                CREATE (t:Tender {title: 'Tender T' + tender[0], value: tender[0],
                  date: date('2023-01-01') + duration({months: tender[1], days: CASE WHEN tender[0] < 48 THEN 14 + tender[0] % 2 ELSE tender[0] % 14 END})})
                WITH firms, t, tender UNWIND tender[2] AS id WITH firms[id] AS f, t, tender
                CREATE (f)-[:BID_ON {price: 100.5 + (tender[0] * 7 + f.id * 13) % 50, won: f.id = tender[2][0]}]->(t)""", Map.of("tenders", tenders));
    }

    /** The report on the firms with these ids, with further keys. */
    static String call(String firms, String keys) {
        return "MATCH (f:Firm WHERE f.id IN [" + firms + "]) WITH collect(f) AS firms"
                + " CALL spantruss.report('BID_ON', 'date', 'P1M', firms, {through: 'Tender'" + keys
                + "}) YIELD html RETURN html";
    }
}
