package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static spantruss.store.HistoryTest.KEEP;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import spantruss.support.Database;
import spantruss.support.Kind;
import spantruss.support.Schedule;

/** A set that is too large for one commit, in writes that break off in the middle of it. */
class LargeSetTest {
    private static final Kind KIND = Kind.GROUPS;
    private static final String LINKS = "MATCH (s {result: 'p'})-[link]->()"
            + " RETURN labels(s), type(link), count(link), count(link.joinedAt) ORDER BY type(link)";

    private final Database db = Database.empty();

    /** Each node is tied to the next two, which makes one group. */
    private void strip(int last) {
        db.run("""
                MATCH (old:N) WITH old ORDER BY old.id WITH collect(old) AS known
                UNWIND range(size(known), $last) AS id CREATE (n:N {id: id})
                WITH known, collect(n) AS added WITH known[-2..] + added AS nodes
                UNWIND range(1, size(nodes) - 1) AS i WITH nodes[i] AS a, nodes[CASE i WHEN 1 THEN 0 ELSE i - 2 END..i] AS before
                UNWIND before AS b CREATE (a)-[:E {time: 1}]->(b)""", Map.of("last", last));
    }

    /** Lets a write commit its announcement and the first part of the set. */
    private void breakOff(String config) {
        assertThat(BreakOff.run(db, KIND.write(1, config + ", batchSize: 100"), 2))
                .isTrue();
    }

    private List<String> write(String config) {
        db.run(KIND.write(1, config + ", batchSize: 1000"));
        return db.lines("CALL spantruss.changes('p') YIELD id, changes, joined, left, nodes"
                + " RETURN id, changes, size(joined), size(left), size(nodes)");
    }

    private List<String> queue() {
        return db.lines(Schedule.from(Schedule.QUEUE, "RETURN id, why"));
    }

    @Test
    void theNextWriteFinishesEachStepAndReportsItOnce() {
        strip(1599);
        breakOff(KEEP);
        assertThat(db.lines(LINKS)).containsExactly("[SpanGroup] HAS_MEMBER 999 999");
        assertThat(write(KEEP)).containsExactly("2 [new] 0 0 1600");
        db.run(Schedule.verdict("p", 2, "cleared"));

        breakOff("from: 9");
        assertThat(write("from: 9")).containsExactly("2 [gone] 0 0 1600");
        assertThat(db.lines(LINKS)).containsExactly("[RetiredSpanGroup] HAD_MEMBER 1600 1600");

        breakOff("from: 0");
        assertThat(write("from: 0")).containsExactly("2 [returned] 0 0 1600");
        assertThat(queue()).isEmpty();

        strip(2699);
        breakOff("from: 0");
        db.run(Schedule.verdict("p", 2, "cleared, with some of the strangers unseen"));
        assertThat(write("from: 0")).containsExactly("2 [grew] 1100 0 2700");
        assertThat(queue()).containsExactly("2 changed");

        breakOff("keepHistory: 'P0D'");
        db.run(KIND.write(1, "keepHistory: 'P0D'"));
        assertThat(db.lines(LINKS)).containsExactly("[SpanGroup] HAS_MEMBER 2700 0");

        breakOff(KEEP);
        assertThat(write(KEEP)).isEmpty();
        assertThat(db.lines(LINKS)).containsExactly("[SpanGroup] HAS_MEMBER 2700 2700");
    }
}
