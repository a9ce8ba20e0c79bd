package spantruss.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.io.FileUtils;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spantruss.local.CypherScript;
import spantruss.local.Neo4jHome;

/** Starts a throwaway Neo4j with the plugin, Browser, APOC and the sample data. */
@Command(name = "demo", description = "Starts Neo4j on this machine with spantruss and sample data.")
public final class Demo implements Callable<Integer> {
    private static final String TOP_TRUSSES = """
            CALL spantruss.maximal('PAID', 'time', 'P1W', {minK: 3, minWindows: 2})
            YIELD k, spanStart, windows, timeline, nodes
            RETURN k, date(spanStart) AS start, windows AS weeks, timeline, [n IN nodes | n.name] AS accounts
            ORDER BY k DESC""";

    @Option(names = "--http-port", description = "The port of Neo4j Browser. Default: ${DEFAULT-VALUE}.")
    private int httpPort = 7474;

    @Option(names = "--bolt-port", description = "The port for drivers. Default: ${DEFAULT-VALUE}.")
    private int boltPort = 7687;

    @Option(names = "--import", description = "The folder that LOAD CSV reads. Default: ${DEFAULT-VALUE}.")
    private Path importFolder = Path.of("import");

    @Option(names = "--exit", description = "Exit after printing the trusses.")
    private boolean exit;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Demo()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!isFree(httpPort) || !isFree(boltPort)) {
            System.err.printf(
                    "Port %s is taken, perhaps by another Neo4j. Stop that, or choose other ports:%n"
                            + "  mvn -q -P demo -Dargs=\"--http-port 17474 --bolt-port 17687\"%n",
                    isFree(httpPort) ? boltPort : httpPort);
            return 1;
        }
        System.out.println("Starting Neo4j and loading the sample...");
        Path home = Files.createTempDirectory("spantruss-demo");
        DatabaseManagementService server = new Neo4jHome(home)
                .withSpantruss()
                .withApoc()
                .listening("http", httpPort)
                .listening("bolt", boltPort)
                .with("server.memory.pagecache.size", "512m")
                .with(
                        "server.directories.import",
                        Files.createDirectories(importFolder).toAbsolutePath())
                .startEmbedded();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.shutdown();
            FileUtils.deleteQuietly(home.toFile());
        }));
        GraphDatabaseService db = server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
        CypherScript.statements(Files.readString(Path.of("cypher/sample.cypher")))
                .forEach(db::executeTransactionally);
        print(db.executeTransactionally(
                TOP_TRUSSES, Map.of(), result -> result.stream().toList()));
        if (!exit) {
            System.out.println("Press Ctrl-C to stop. The database is then thrown away.");
            new CountDownLatch(1).await();
        }
        return 0;
    }

    private void print(List<Map<String, Object>> trusses) {
        String layout = "%2s  %-10s  %5s  %-24s  %s%n";
        System.out.printf("%nAccounts that all paid each other, week after week:%n%n");
        System.out.printf(layout, "k", "start", "weeks", "timeline", "accounts");
        for (Map<String, Object> row : trusses) {
            System.out.printf(
                    layout, row.get("k"), row.get("start"), row.get("weeks"), row.get("timeline"), row.get("accounts"));
        }
        System.out.printf(
                "%nNeo4j Browser: http://localhost:%s/browser/ - press Connect, with no password, and paste:%n%n%s%n%n"
                        + "cypher/tour.cypher goes on from there. For your own data, put a CSV file in %s%n"
                        + "and follow cypher/load-csv.cypher.%n%n",
                httpPort, TOP_TRUSSES, importFolder.toAbsolutePath());
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
