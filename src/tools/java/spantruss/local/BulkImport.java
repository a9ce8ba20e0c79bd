package spantruss.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.neo4j.graphdb.GraphDatabaseService;

/** Neo4j's own importer, which fills the database of a home before its server starts, many times as fast as transactions. */
public record BulkImport(Neo4jHome home) {
    /** The nodes' ids must be 0, 1, 2 and so on. Both files are deleted afterwards. */
    public void run(Path nodes, String type, Path relationships, String... options)
            throws IOException, InterruptedException {
        Path log = home.path().resolve("import.log");
        List<String> arguments = new ArrayList<>(List.of(
                "-Xmx2g",
                "org.neo4j.cli.AdminTool",
                "database",
                "import",
                "full",
                "neo4j",
                "--overwrite-destination",
                "--id-type=actual",
                "--nodes=" + nodes,
                "--relationships=" + type + "=" + relationships));
        arguments.addAll(List.of(options));
        ProcessBuilder command = Jvm.command(arguments);
        command.environment().put("NEO4J_HOME", home.path().toString());
        command.environment().put("NEO4J_CONF", home.writeConfig().getParent().toString());
        command.directory(home.path().toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
        if (command.start().waitFor() != 0) {
            throw new IOException("The import failed:\n" + Files.readString(log));
        }
        Files.delete(nodes);
        Files.delete(relationships);
    }

    /** The importer leaves out the indexes of labels and types that every other database has. */
    public static void addLookupIndexes(GraphDatabaseService db) {
        db.executeTransactionally("CREATE LOOKUP INDEX IF NOT EXISTS FOR ()-[r]-() ON EACH type(r)");
        db.executeTransactionally("CREATE LOOKUP INDEX IF NOT EXISTS FOR (n) ON EACH labels(n)");
        db.executeTransactionally("CALL db.awaitIndexes(3600)");
    }
}
