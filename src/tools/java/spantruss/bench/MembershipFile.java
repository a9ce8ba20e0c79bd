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

/** A CSV file, perhaps gzipped, with a header and the columns member, item and integer time. */
final class MembershipFile {
    private final Map<String, Integer> members = new HashMap<>();
    private final Map<String, Integer> items = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    MembershipFile(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                BufferedReader in = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw, StandardCharsets.UTF_8))) {
            in.lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .forEach(cells -> rows.add(
                            new Row(number(members, cells[0]), number(items, cells[1]), Long.parseLong(cells[2]))));
        }
    }

    private static int number(Map<String, Integer> numbers, String name) {
        numbers.putIfAbsent(name, numbers.size());
        return numbers.get(name);
    }

    void copyTo(Importer.Rows target) throws IOException {
        target.itemsFrom(members.size());
        for (Row row : rows) {
            target.add(row.member(), members.size() + row.item(), Long.toString(row.time()));
        }
    }

    /** The graph of the members who share an item in a window. */
    Shape asPairs(long window) {
        TreeMap<Long, List<Row>> byWindow = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Math.floorDiv(row.time(), window), TreeMap::new, Collectors.toList()));
        long first = byWindow.firstKey();
        return new Shape(
                members.size(),
                (int) (byWindow.lastKey() - first + 1),
                (index, snapshot) -> byWindow.getOrDefault(first + index, List.of())
                        .forEach(row -> snapshot.member(row.item(), row.member())));
    }

    private record Row(int member, int item, long time) {}
}
