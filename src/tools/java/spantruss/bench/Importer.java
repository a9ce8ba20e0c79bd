package spantruss.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import spantruss.local.BulkImport;
import spantruss.local.Neo4jHome;

/** Bulk-imports relationships of the type E with Neo4j's own importer. */
record Importer(Neo4jHome home) {
    /** Produces the relationships. */
    interface Source {
        void copyTo(Rows rows) throws IOException;
    }

    /** Takes the relationships, between nodes numbered from 0. */
    static final class Rows {
        private final Writer out;
        private int nodes;
        private int firstItem = Integer.MAX_VALUE;

        private Rows(Writer out) {
            this.out = out;
        }

        void add(int start, int end, String properties) throws IOException {
            nodes = Math.max(nodes, Math.max(start, end) + 1);
            out.write(start + "," + end + "," + properties + "\n");
        }

        /** Gives the nodes from this one on the label Item. */
        void itemsFrom(int node) {
            firstItem = node;
        }
    }

    void once(String propertyColumns, Source source) throws IOException, InterruptedException {
        Path done = home.path().resolve("imported");
        if (Files.exists(done)) {
            return;
        }
        Path relationships = home.path().resolve("relationships.csv");
        Path nodes = home.path().resolve("nodes.csv");
        try (Writer relationshipsOut = Files.newBufferedWriter(relationships);
                Writer nodesOut = Files.newBufferedWriter(nodes)) {
            relationshipsOut.write(":START_ID,:END_ID" + propertyColumns + "\n");
            Rows rows = new Rows(relationshipsOut);
            source.copyTo(rows);
            nodesOut.write(":ID,:LABEL,region:int,district:int\n");
            for (int node = 0; node < rows.nodes; node++) {
                // For controlFor: ten regions, and ten districts in each.
                nodesOut.write(
                        node + (node < rows.firstItem ? ",Member," : ",Item,") + node % 10 + "," + node % 100 + "\n");
            }
        }
        new BulkImport(home).run(nodes, "E", relationships);
        Files.createFile(done);
    }
}
