package spantruss.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * Saves the page of {@code spantruss.report} for one row of a statement.
 *
 * @param shown the properties of the ties or items that the page shows
 */
record CaseReport(Path file, List<String> shown) {
    /** Reads the data as the statement did, which begins with a call of teams or pairs. {@code members} are element ids. */
    void save(GraphDatabaseService db, String statement, Object members) throws IOException {
        // Cypher itself reads the call's arguments, as a list.
        String arguments = StringUtils.substringBetween(statement, "(", ")\nYIELD");
        String html = db.executeTransactionally(
                "WITH [" + arguments + "] AS given\n" + """
                WITH given, given[3] AS keys, COLLECT { UNWIND $members AS id MATCH (n) WHERE elementId(n) = id RETURN n } AS nodes
                CALL spantruss.report(given[0], given[1], given[2], nodes, keys {.*, topN: null, show: $shown}) YIELD html
                RETURN html""", Map.of("members", members, "shown", shown), result ->
                        (String) result.next().get("html"));
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, html);
    }
}
