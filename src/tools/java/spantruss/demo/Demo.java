package spantruss.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import spantruss.local.BulkImport;
import spantruss.local.CypherScript;
import spantruss.local.Neo4jHome;

/** Starts a throwaway Neo4j with the plugin, Browser, APOC and the sample data or a file. */
@Command(name = "demo", description = "Starts Neo4j on this machine with spantruss and sample data.")
public final class Demo implements Callable<Integer> {
    private static final String TOP_TEAMS = """
            CALL spantruss.teams('BID_ON', 'date', 'P1M', {through: 'Tender', confirmed: true})
            YIELD bond, pValue, windows, activity, nodes, associates, items
            RETURN round(bond, 1) AS bond, round(pValue, 3, 'UP') AS pValue, windows, activity,
              [n IN nodes | n.name] AS members, [n IN items | n.name] AS items, [n IN associates | n.name] AS associates""";

    private static final String TOP_PAIRS = """
            CALL spantruss.pairs('BID_ON', 'date', 'P1M', {through: 'Tender', maxPValue: 0.05})
            YIELD evidence, pValue, nodes, together, occasions, expected, network
            RETURN round(evidence, 1) AS evidence, round(pValue, 3, 'UP') AS pValue, [n IN nodes | n.name] AS members,
              together, occasions[1] AS outOf, round(expected, 1) AS expected, network""";
    private static final String TOP_GROUPS = """
            CALL spantruss.groups('PAID', 'time', 'P1W', {minWindows: 2})
            YIELD surprise, pValue, k, windows, activity, nodes
            RETURN round(surprise, 1) AS surprise, round(pValue, 3, 'UP') AS pValue,
              k, windows, activity, [n IN nodes | n.name] AS members""";

    private static final List<String> SAMPLE_FIGURES = List.of("price", "won");

    /**
     * The exit code once a message has said what to change, which is also picocli's for a wrong option. The profile
     * "demo" accepts it, so that Maven does not bury the message under its own errors.
     */
    private static final int NEEDS_AN_ANSWER = CommandLine.ExitCode.USAGE;

    private static final int LAST_PORT = 65_535;

    @Option(names = "--file", description = "A CSV file of who, with whom and when, to load in place of the sample.")
    private Path file;

    @Option(
            names = "--columns",
            split = ",",
            description = "The file's columns for from,to,time and perhaps an end: names, or numbers from 1.")
    private List<String> columns;

    @Option(names = "--encoding", description = "The file's encoding, where it is not found out rightly.")
    private Charset encoding;

    @Option(
            names = "--items",
            negatable = true,
            description = "Whether the file's second column is a thing that the first ones share, such as a film.")
    private Boolean items;

    @Option(
            names = "--keep",
            split = ",",
            description = "Words such as NA or NULL that are names in the file, and do not stand for none.")
    private List<String> keep = new ArrayList<>();

    @Option(names = "--http-port", description = "The port of Neo4j Browser. Default: ${DEFAULT-VALUE}.")
    private int httpPort = 7474;

    @Option(names = "--bolt-port", description = "The port for drivers. Default: ${DEFAULT-VALUE}.")
    private int boltPort = 7687;

    @Option(names = "--import", description = "The folder that LOAD CSV reads. Default: ${DEFAULT-VALUE}.")
    private Path importFolder = Path.of("import");

    @Option(names = "--report", description = "Where to save the report. Default: ${DEFAULT-VALUE}.")
    private Path report = Path.of("target", "report.html");

    @Option(names = "--exit", description = "Exit after printing the results and saving the report.")
    private boolean exit;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Demo()).execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            return run();
        } catch (UnusableFileException | QueryExecutionException e) {
            System.err.println(e.getMessage());
        } catch (IOException e) {
            System.err.println("A file or folder could not be read or written: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            System.err.println(
                    "The data does not fit the demo's heap. Give it more, as with JDK_JAVA_OPTIONS=-Xmx8g, or take a part of the file.");
        }
        return NEEDS_AN_ANSWER;
    }

    private int run() throws IOException, InterruptedException {
        if (httpPort == boltPort || IntStream.of(httpPort, boltPort).anyMatch(port -> port < 1 || port > LAST_PORT)) {
            System.err.println("--http-port and --bolt-port need two different numbers from 1 to " + LAST_PORT + ".");
            return NEEDS_AN_ANSWER;
        }
        if (!isFree(httpPort) || !isFree(boltPort)) {
            System.err.printf(
                    "Port %s is taken, perhaps by another Neo4j. Stop that, or choose other ports:%n"
                            + "  mvn -q -P demo -Dargs=\"--http-port 17474 --bolt-port 17687\"%n",
                    isFree(httpPort) ? boltPort : httpPort);
            return NEEDS_AN_ANSWER;
        }
        if (file == null && (columns != null || encoding != null || items != null || !keep.isEmpty())) {
            throw new UnusableFileException(
                    "--columns, --encoding, --items and --keep describe a file. Name it with --file.");
        }
        // A file is read first, so that a fault in it shows before the server has started.
        boolean found = file == null ? showSample() : showFile();
        System.out.printf(
                "Neo4j Browser: http://localhost:%s/browser/ - press Connect with no password, and paste a call.%n"
                        + "For a picture, replace all from YIELD on with: YIELD nodes, items, relationships RETURN * LIMIT 1%n",
                httpPort);
        if (!exit) {
            System.out.println("Press Ctrl-C to stop. The database is then thrown away.");
            new CountDownLatch(1).await();
        }
        return found ? 0 : NEEDS_AN_ANSWER;
    }

    private boolean showSample() throws IOException {
        GraphDatabaseService db = start(newHome());
        CypherScript.statements(Files.readString(Path.of("cypher/sample.cypher")))
                .forEach(db::executeTransactionally);
        new FirstResult(db, System.out, new CaseReport(report, SAMPLE_FIGURES))
                .printAll(TOP_TEAMS, TOP_PAIRS, TOP_GROUPS);
        System.out.println(
                "cypher/tour.cypher goes on from there. For your own data: mvn -q -P demo -Dargs=\"--file FILE\"");
        return true;
    }

    private boolean showFile() throws IOException, InterruptedException {
        DataFile data = DataFile.read(file, encoding, columns, items, keep);
        data.notes().forEach(System.out::println);
        Neo4jHome home = newHome();
        new TableLoader(home, data, System.out).load();
        GraphDatabaseService db = start(home);
        BulkImport.addLookupIndexes(db);
        return new FirstResult(db, System.out, new CaseReport(report, data.figures()))
                .printSuggested(data.timeProperties(), data.columns().hasItems());
    }

    private static Neo4jHome newHome() throws IOException {
        return new Neo4jHome(Files.createTempDirectory("spantruss-demo"));
    }

    private GraphDatabaseService start(Neo4jHome home) throws IOException {
        System.out.println("Starting Neo4j...");
        DatabaseManagementService server = home.withSpantruss()
                .withApoc()
                .listening("http", httpPort)
                .listening("bolt", boltPort)
                .with("server.memory.pagecache.size", "512m")
                .with("db.import.csv.legacy_quote_escaping", false)
                .with(
                        "server.directories.import",
                        Files.createDirectories(importFolder).toAbsolutePath())
                .startEmbedded();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.shutdown();
            FileUtils.deleteQuietly(home.path().toFile());
        }));
        return server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
