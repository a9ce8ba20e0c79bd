package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.neo4j.internal.kernel.api.procs.ProcedureSignature;
import org.neo4j.kernel.api.QueryLanguage;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import spantruss.config.Key;
import spantruss.support.Database;

/** The released interface. A line may be added to the file, or gain a column or an optional argument; no more. */
class SignaturesTest {
    private static final Path RELEASED = Path.of("src/test/resources/signatures.txt");

    private final Database db = Database.empty();

    @Test
    void signaturesAreAsReleased() throws IOException {
        List<String> signatures = new ArrayList<>(
                db.lines(
                        "SHOW PROCEDURES YIELD name, mode, signature WHERE name STARTS WITH 'spantruss' RETURN mode, signature"));
        signatures.addAll(
                db.lines("SHOW FUNCTIONS YIELD name, signature WHERE name STARTS WITH 'spantruss' RETURN signature"));
        signatures.add(db.dependency(GlobalProcedures.class)
                .getCurrentView()
                .getAllProcedures(QueryLanguage.CYPHER_5)
                .filter(ProcedureSignature::eager)
                .map(procedure -> procedure.name().toString())
                .filter(name -> name.startsWith("spantruss"))
                .sorted()
                .collect(Collectors.joining("\nEAGER ", "EAGER ", "")));
        signatures.add(Arrays.toString(Key.values()));

        if (Boolean.getBoolean("examples.update")) {
            Files.write(RELEASED, signatures);
        }
        assertThat(String.join("\n", signatures))
                .isEqualTo(Files.readString(RELEASED).strip());
    }

    @Test
    void everyProcedureArgumentAndColumnIsDescribed() throws IOException {
        List<Map<String, Object>> parts = db.run("""
                SHOW PROCEDURES YIELD name, description, argumentDescription, returnDescription
                WHERE name STARTS WITH 'spantruss'
                RETURN name, [{name: name, description: description}] + argumentDescription + returnDescription AS parts""");
        assertThat(parts).hasSize((int) Files.readAllLines(RELEASED).stream()
                .filter(line -> line.matches("(READ|WRITE) .*"))
                .count());
        for (Map<String, Object> procedure : parts) {
            for (Object entry : (List<?>) procedure.get("parts")) {
                Map<?, ?> part = (Map<?, ?>) entry;
                // Where there is none, Neo4j gives no text, or the name and type.
                assertThat((String) part.get("description"))
                        .as("%s of %s", part.get("name"), procedure.get("name"))
                        .isNotBlank()
                        .doesNotContain(" :: ");
            }
        }
    }
}
