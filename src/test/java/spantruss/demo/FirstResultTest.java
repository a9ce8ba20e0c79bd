package spantruss.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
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

    private static String printed(Database db) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        new FirstResult(db.service(), new PrintStream(printed, true, UTF_8)).printSuggested();
        return printed.toString(UTF_8);
    }
}
