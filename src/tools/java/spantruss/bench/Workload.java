package spantruss.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import spantruss.local.Neo4jHome;

/**
 * A graph to measure, and how to call the plugin on it.
 *
 * @param settings entries for the config map, as Cypher
 * @param edgeList the same graph in the format of the paper's programs, if it has one
 */
record Workload(
        String name,
        Neo4jHome home,
        long window,
        String settings,
        @Nullable Path edgeList) {
    private static final int LASTING_NODES = 20_000;
    private static final int LASTING_WINDOWS = 10_000;

    /** Generates or reads the workload, and imports it into a folder of its own unless that was done before. */
    static Workload prepare(String spec, long window, boolean direct, Path folder)
            throws IOException, InterruptedException {
        Path file = Path.of(spec);
        boolean isFile = Files.isRegularFile(file);
        String name = isFile ? file.getFileName().toString().replaceFirst("\\..*", "") : spec;
        Path home = Files.createDirectories(
                folder.resolve(isFile ? (direct ? "direct-" : "file-") + name + "-" + Files.size(file) : name));
        Importer importer = new Importer(new Neo4jHome(home));
        if (name.equals("lasting") || name.equals("brief")) {
            importer.once(",time:long,end:long", rows -> intervals(name.equals("lasting"), rows));
            return new Workload(name, importer.home(), 1, "endProperty: 'end'", null);
        }
        if (!isFile && name.matches("(reposts|bots)(@.*)?")) {
            importer.once(
                    ",time:long", new Reposts((int) (3_000_000 * scaleOf(spec)), name.startsWith("bots") ? 2000 : 0));
            return new Workload(name, importer.home(), 1, "through: 'Item'", null);
        }
        if (isFile && spec.contains(".csv")) {
            Path pairs = home.resolve("pairs-" + window + ".txt");
            ContactFile contacts = new ContactFile(file, direct);
            contacts.asPairs(window).write(pairs);
            importer.once(",time:long", contacts::copyTo);
            return new Workload(name, importer.home(), window, direct ? "" : "through: 'Item'", pairs);
        }
        Path edges = isFile ? file : generated(spec, home.resolve("edges.txt"));
        importer.once(",time:long", rows -> copyEdges(edges, rows));
        return new Workload(name, importer.home(), 1, "", edges);
    }

    private static Path generated(String spec, Path file) throws IOException {

        Function<Double, Shape> shape = Shapes.BY_NAME.get(spec.split("@")[0]);
        if (shape == null) {
            throw new IllegalArgumentException("'" + spec + "' is neither a file nor one of " + Shapes.BY_NAME.keySet()
                    + ", reposts, bots, lasting or brief.");
        }
        if (!Files.exists(file)) {
            shape.apply(scaleOf(spec)).write(file);
        }
        return file;
    }

    private static double scaleOf(String spec) {
        return spec.contains("@") ? Double.parseDouble(spec.substring(spec.indexOf('@') + 1)) : 1;
    }

    private static void copyEdges(Path file, Importer.Rows rows) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(file)) {
            StreamTokenizer tokens = new StreamTokenizer(in);
            long[] line = new long[3];
            for (long count = 0; tokens.nextToken() != StreamTokenizer.TT_EOF; count++) {
                line[(int) (count % 3)] = (long) tokens.nval;
                if (count > 2 && count % 3 == 2) {
                    rows.add((int) line[1], (int) line[2], Long.toString(line[0]));
                }
            }
        }
    }

    /** A million ties, mostly within groups of 25, that last about a thousand windows or just one. */
    private static void intervals(boolean lasting, Importer.Rows rows) throws IOException {
        Dice dice = new Dice();
        for (int i = 0; i < 1_000_000; i++) {
            int one = dice.below(LASTING_NODES);
            int other =
                    dice.chance(0.01) ? dice.below(LASTING_NODES) : one - one % 25 + (one + 1 + dice.below(24)) % 25;
            int start = dice.below(LASTING_WINDOWS);
            int end = Math.min(LASTING_WINDOWS - 1, start + 500 + dice.below(1000));
            rows.add(one, other, start + "," + (lasting ? end : start));
        }
    }
}
