package spantruss.support;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A small database of a few labels and types, with self-loops, emptied types, and times of all kinds among odd values. */
public record RandomSchema(Random random) {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 1);
    private static final List<String> NAMES = List.of(
            "time", "date", "start", "end", "since", "year", "phase", "name", "firstName", "lastName", "id", "a `b");

    /** Ways to write the time with a number from 0 to 9. */
    private static final List<LongFunction<Object>> SPELLINGS = List.of(
            i -> i,
            i -> i / 4.0,
            i -> 1990 + i,
            i -> 1990.0 + i,
            i -> "" + (1990 + i),
            i -> 45_355 + i,
            i -> 20_240_301 + i,
            i -> 1_709_546_400_000L + 60_000 * i,
            i -> 7,
            i -> DAY.plusWeeks(i),
            i -> DAY.atTime((int) i, 0),
            i -> DAY.plusDays(i).atStartOfDay(ZoneOffset.ofHours(5)),
            i -> DAY.plusDays(i).toString(),
            i -> (1 + i) + "/03/2024",
            i -> new long[] {i, i + 2},
            i -> new LocalDate[] {DAY.plusDays(i), DAY.plusDays(9)},
            i -> "word " + i);

    private static final List<Object> ODD = List.of(
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            1e300,
            Double.MIN_VALUE,
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            -1,
            0,
            "",
            "NULL",
            "soon",
            "9999-12-31",
            "2024-03-01 10:00 IST",
            "x".repeat(3000),
            true,
            LocalDate.MAX,
            LocalDate.MIN,
            DAY,
            LocalTime.NOON,
            Duration.ofDays(1),
            new String[0],
            new String[] {"a", "2024-03-01"},
            new byte[] {1, 2});

    public void create(Database db) {
        try (Transaction tx = db.begin()) {
            List<List<Node>> kinds = IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(kind -> nodes(tx, "Kind " + kind))
                    .toList();
            for (int type = random.nextInt(3); type >= 0; type--) {
                relate(any(kinds), any(kinds), RelationshipType.withName("TYPE'" + type));
            }
            tx.commit();
        }
    }

    private List<Node> nodes(Transaction tx, String label) {
        boolean isLabelled = random.nextInt(8) > 0;
        List<Node> nodes = IntStream.range(0, 1 + random.nextInt(12))
                .mapToObj(i -> isLabelled ? tx.createNode(Label.label(label)) : tx.createNode())
                .toList();
        nodes.stream().filter(node -> random.nextInt(15) == 0).forEach(node -> node.addLabel(Label.label("Kind 0")));
        fill(nodes);
        return nodes;
    }

    private void relate(List<Node> starts, List<Node> ends, RelationshipType type) {
        boolean areLoops = random.nextInt(8) == 0;
        boolean isOneEach = random.nextInt(4) == 0;
        List<Relationship> made = new ArrayList<>();
        for (int i = isOneEach ? starts.size() - 1 : random.nextInt(60); i >= 0; i--) {
            Node start = isOneEach ? starts.get(i) : any(starts);
            made.add(start.createRelationshipTo(areLoops ? start : any(ends), type));
        }
        fill(made);
        if (random.nextInt(10) == 0) {
            made.forEach(Relationship::delete);
        }
    }

    private void fill(List<? extends Entity> entities) {
        Map<String, LongFunction<Object>> properties = new HashMap<>();
        LongFunction<Object> usual = any(SPELLINGS);
        for (int i = random.nextInt(4); i > 0; i--) {
            properties.put(any(NAMES), random.nextBoolean() ? usual : any(SPELLINGS));
        }
        double oddShare = any(List.of(0.0, 0.05, 0.15, 0.6));
        for (Entity entity : entities) {
            int time = random.nextInt(7);
            properties.forEach((name, spelling) -> {
                Object value = spelling.apply(name.equals("end") ? time + random.nextInt(3) : time);
                if (random.nextInt(20) > 0) {
                    entity.setProperty(name, random.nextDouble() < oddShare ? any(ODD) : value);
                }
            });
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
