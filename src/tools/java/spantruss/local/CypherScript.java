package spantruss.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Splits a Cypher file into its statements, each of which ends its last line with a semicolon. */
public final class CypherScript {
    private CypherScript() {}

    public static List<String> statements(String script) {
        String code =
                script.lines().filter(line -> !line.strip().startsWith("//")).collect(Collectors.joining("\n"));
        return Arrays.stream(code.split("(?m);\\s*$"))
                .map(String::strip)
                .filter(statement -> !statement.isEmpty())
                .toList();
    }
}
