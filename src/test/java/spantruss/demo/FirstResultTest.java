package spantruss.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import spantruss.support.Database;

class FirstResultTest {
    @Test
    void aSingleYearIsNoRange() {
        Database db = Database.empty();
        db.clique(0, 3, 1992);

        assertThat(printed(db)).contains("All data is of 1992.").doesNotContain("1992 to");
    }

    @Test
    void aGroupOfNearlyEveryoneIsExplained() {
        Database db = Database.empty();
        db.clique(0, 24, 1, 2, 3, 4);

        assertThat(printed(db))
                .containsSubsequence("What flared up?", "The top group holds 24 of the 24 nodes", "spantruss.teams");
    }

    @Test
    void rowsThatAreCutAreCounted() {
        Database db = Database.empty();
        for (int crew = 0; crew < 13; crew++) {
            db.clique(3 * crew, 3, 1, 2, 3, 4);
        }

        assertThat(printed(db)).contains("These are the first 8 of 13 rows.");
        db.run("MATCH (n) WHERE n.id >= 24 DETACH DELETE n");
        assertThat(printed(db)).doesNotContain("These are the first");
    }

    private static String printed(Database db) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new FirstResult(db.service(), new PrintStream(printed, true, UTF_8)).printSuggested(List.of("time"));
        return printed.toString(UTF_8);
    }
}
