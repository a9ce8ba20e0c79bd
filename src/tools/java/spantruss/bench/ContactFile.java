package spantruss.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;

/** A CSV file, perhaps gzipped, with a header and the columns source, target and integer time. */
final class ContactFile {
    private final Map<String, Integer> members = new HashMap<>();
    private final Map<String, Integer> targets;
    private final List<Row> rows = new ArrayList<>();
    private final boolean targetsAreItems;

    /** Unless the ties are direct, the targets are items that the sources share. */
    ContactFile(Path file, boolean direct) throws IOException {
        this.targetsAreItems = !direct;
        this.targets = direct ? members : new HashMap<>();
        try (InputStream raw = Files.newInputStream(file);
                BufferedReader in = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw, StandardCharsets.UTF_8))) {
            in.lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .forEach(cells -> rows.add(
                            new Row(number(members, cells[0]), number(targets, cells[1]), Long.parseLong(cells[2]))));
        }
    }

    private static int number(Map<String, Integer> numbers, String name) {
        numbers.putIfAbsent(name, numbers.size());
        return numbers.get(name);
    }

    void copyTo(Importer.Rows target) throws IOException {
        target.itemsFrom(members.size());
        for (Row row : rows) {
            target.add(row.source(), (targetsAreItems ? members.size() : 0) + row.target(), Long.toString(row.time()));
        }
    }

    /** The edges of each window. */
    Shape asPairs(long window) {
        TreeMap<Long, List<Row>> byWindow = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Math.floorDiv(row.time(), window), TreeMap::new, Collectors.toList()));
        long first = byWindow.firstKey();
        return new Shape(
                members.size(),
                (int) (byWindow.lastKey() - first + 1),
                (index, snapshot) -> byWindow.getOrDefault(first + index, List.of())
                        .forEach(row -> {
                            if (targetsAreItems) {
                                snapshot.member(row.target(), row.source());
                            } else {
                                snapshot.edge(row.source(), row.target());
                            }
                        }));
    }

    private record Row(int source, int target, long time) {}
}
