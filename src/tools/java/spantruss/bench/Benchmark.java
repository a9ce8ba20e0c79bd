package spantruss.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spantruss.local.Jvm;

/** Imports workloads into a real Neo4j, and measures the plugin on each in a fresh JVM. */
@Command(name = "bench", showDefaultValues = true, description = "Measures spantruss inside Neo4j.")
public final class Benchmark implements Callable<Integer> {
    @Parameters(
            description = "Generators, each as NAME or NAME@SCALE: colisten, talk, coauthor, corating, tenure, teams,"
                    + " bipartite, hub, clique, strip, reposts, bots; lasting or brief; edge lists in the paper's format;"
                    + " or CSV files of member,item,time, or with --direct of source,target,time.")
    private List<String> workloads = List.of("colisten", "talk", "coauthor", "corating", "tenure");

    @Option(names = "--measure", split = ",", description = "Any of: ${COMPLETION-CANDIDATES}.")
    private List<Measure> measures = List.of(Measure.SPEED, Measure.MEMORY);

    @Option(names = "--peer", description = "A program of the paper's authors, to time and to check the count against.")
    private Path peer;

    @Option(names = "--expected", description = "A folder with the right rows, as NAME-maximal.csv.")
    private Path expected;

    @Option(
            names = "--window",
            description = "The window for CSV files. Without it, rings and queue take weeks of seconds.")
    private Long window;

    @Option(
            names = "--direct",
            description = "CSV files hold direct ties, not shared items. The measures rings and queue imply it.")
    private boolean direct;

    @Option(names = "--runs", description = "Timed runs after the warm-up.")
    private int runs = 5;

    @Option(names = "--heap", description = "The server's heap.")
    private String heap = "2g";

    @Option(names = "--page-cache", description = "The server's page cache.")
    private String pageCache = "3g";

    @Option(names = "--jvm", description = "A further JVM option, such as -XX:StartFlightRecording.")
    private List<String> jvmOptions = List.of();

    @Option(names = "--folder", description = "Where imported databases are kept between runs.")
    private Path folder = Path.of("target/bench");

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean plantsRings = measures.contains(Measure.RINGS) || measures.contains(Measure.QUEUE);
        for (String spec : workloads) {
            System.out.printf("%n%s%n", spec);
            Workload workload = Workload.prepare(
                    spec,
                    Objects.requireNonNullElse(window, plantsRings ? 604_800L : 1L),
                    direct || plantsRings,
                    folder);
            List<String> command =
                    new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+UseG1GC", "-XX:+AlwaysPreTouch"));
            command.addAll(jvmOptions);
            command.addAll(trialProperties(workload));
            command.add(Trial.class.getName());
            if (Jvm.command(command).inheritIO().start().waitFor() != 0) {
                return 1;
            }
        }
        return 0;
    }

    private List<String> trialProperties(Workload workload) throws IOException, InterruptedException {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "home", workload.home().path(),
                "window", workload.window(),
                "settings", workload.settings(),
                "runs", runs,
                "pageCache", pageCache,
                "measures", measures.stream().map(Measure::name).collect(Collectors.joining(","))));
        if (expected != null) {
            properties.put("expected", expected.resolve(workload.name() + "-maximal.csv"));
        }
        if (peer != null && workload.edgeList() != null) {
            Peer result = Peer.run(peer, workload.edgeList(), workload.home().path());
            properties.put("peerCount", result.trussCount());
            properties.put("peerSeconds", result.seconds());
        }
        return properties.entrySet().stream()
                .map(property -> "-Dtrial." + property.getKey() + "=" + property.getValue())
                .toList();
    }
}
