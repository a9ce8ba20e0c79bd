package spantruss.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Ten synthetic rings among real nodes. Each has 5 to 10 members for 6 to 12 windows; one comes late and one leaves early. */
final class PlantedRings {

    private final List<Set<Long>> rings = new ArrayList<>();
    private final int windows;
    private final List<List<Long>> contacts = new ArrayList<>();

    /**
     * Plants them.
     *
     * @param acquaintances the nodes that each is ever in touch with
     * @param acquainted whether a ring's founder knows all its members already
     * @param activity the chance that a pair is in touch in a window
     * @param windows how many windows the rings are spread over
     */
    PlantedRings(
            SortedMap<Long, List<Long>> acquaintances, boolean acquainted, double activity, int windows, long seed) {
        this.windows = windows;
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Set<Long> free = new TreeSet<>(acquaintances.keySet());
        while (rings.size() < 10) {
            int size = 5 + random.nextInt(6);
            List<Long> founders = free.stream()
                    .filter(node -> acquaintances.get(node).stream()
                                    .filter(free::contains)
                                    .count()
                            >= size)
                    .toList();
            if (founders.isEmpty()) {
                throw new IllegalArgumentException(
                        "The file has too few well-connected nodes to plant ten rings among.");
            }
            Long founder = founders.get(random.nextInt(founders.size()));
            free.remove(founder);
            List<Long> others = new ArrayList<>(acquainted ? acquaintances.get(founder) : free);
            others.retainAll(free);
            Collections.shuffle(others, random);
            List<Long> members = Stream.concat(Stream.of(founder), others.stream())
                    .limit(size)
                    .toList();
            members.forEach(free::remove);
            rings.add(Set.copyOf(members));
            meet(members, activity, random);
        }
    }

    private void meet(List<Long> members, double activity, Random random) {
        int length = 6 + random.nextInt(7);
        long first = random.nextInt(windows - length + 1);
        for (int age = 0; age < length; age++) {
            int end = members.size() - (age >= length - length / 3 ? 1 : 0);
            for (int one = age < length / 3 ? 1 : 0; one < end; one++) {
                for (int other = one + 1; other < end; other++) {
                    if (random.nextDouble() < activity) {
                        contacts.add(List.of(members.get(one), members.get(other), first + age));
                    }
                }
            }
        }
    }

    /** The nodes that each is in touch with before a time. */
    static SortedMap<Long, List<Long>> acquaintances(Trial trial, long before) {
        SortedMap<Long, List<Long>> acquaintances = new TreeMap<>();
        trial.run("MATCH (a)-[r:E]-(b) WHERE a <> b AND r.time < " + before
                        + " RETURN DISTINCT id(a) AS a, id(b) AS b ORDER BY a, b")
                .rows()
                .forEach(row -> acquaintances
                        .computeIfAbsent((Long) row.get("a"), node -> new ArrayList<>())
                        .add((Long) row.get("b")));
        return acquaintances;
    }

    List<Set<Long>> rings() {
        return rings;
    }

    /** The Jaccard similarity. */
    static double similarity(Set<?> one, Collection<?> other) {
        long shared = other.stream().filter(one::contains).count();
        return (double) shared / (one.size() + other.size() - shared);
    }

    /** Each as two nodes and a window. */
    List<List<Long>> contacts() {
        return contacts;
    }

    /** The share of the rings that one of the rows matches with a Jaccard similarity of 0.7 or more. */
    double shareFoundIn(List<List<?>> rows) {
        return rings.stream()
                        .filter(ring -> rows.stream().anyMatch(row -> similarity(ring, row) >= 0.7))
                        .count()
                / (double) rings.size();
    }
}
