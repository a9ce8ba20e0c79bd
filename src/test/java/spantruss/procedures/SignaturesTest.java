package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import spantruss.config.Key;
import spantruss.support.Database;

/** The released interface. A line may be added to the file, or gain a column or an optional argument; no more. */
class SignaturesTest {
    private final Database db = Database.empty();

    @Test
    void signaturesAreAsReleased() throws IOException {
        List<String> signatures = new ArrayList<>(
                db.lines(
                        "SHOW PROCEDURES YIELD name, mode, signature WHERE name STARTS WITH 'spantruss' RETURN mode, signature"));
        signatures.addAll(
                db.lines("SHOW FUNCTIONS YIELD name, signature WHERE name STARTS WITH 'spantruss' RETURN signature"));
        signatures.add(Arrays.toString(Key.values()));

        assertThat(String.join("\n", signatures))
                .isEqualTo(Files.readString(Path.of("src/test/resources/signatures.txt"))
                        .strip());
    }

    @Test
    void everyProcedureArgumentAndColumnIsDescribed() {
        assertThat(
                        db.lines(
                                "SHOW PROCEDURES YIELD name, description, argumentDescription, returnDescription WHERE name STARTS WITH 'spantruss'"
                                        + " RETURN [description] + [part IN argumentDescription + returnDescription | part.description] AS texts"))
                .hasSize(14)
                .allSatisfy(texts -> assertThat(texts).doesNotContain(", ,", ", ]", "[,", " :: "));
    }
}
