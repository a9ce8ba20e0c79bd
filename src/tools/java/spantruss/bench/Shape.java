package spantruss.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import spantruss.arrays.Pairs;

/** A temporal graph that is made one window after the other. */
record Shape(int nodes, int windows, Filler filler) {
    /** Puts in the edges of a window. It is called once for each, in order. */
    interface Filler {
        void fill(int window, Snapshot snapshot);
    }

    /** Writes the format of the paper's programs: "windows nodes edges", then a sorted line "t u v" for each edge. */
    void write(Path file) throws IOException {
        Path body = file.resolveSibling(file.getFileName() + ".body");
        long count = 0;
        try (BufferedWriter out = Files.newBufferedWriter(body)) {
            for (int window = 0; window < windows; window++) {
                Snapshot snapshot = new Snapshot();
                filler.fill(window, snapshot);
                for (long edge : snapshot.edges()) {
                    out.write(window + " " + Pairs.high(edge) + " " + Pairs.low(edge) + "\n");
                    count++;
                }
            }
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write((windows + " " + nodes + " " + count + "\n").getBytes(StandardCharsets.US_ASCII));
            Files.copy(body, out);
        }
        Files.delete(body);
    }
}
