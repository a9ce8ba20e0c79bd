package spantruss.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The stored sets and the morning queue as docs/storage.md describes them, without a database. */
final class QueueModel {
    /** What the database shows of a set. The size counts erased members too. */
    record State(boolean isLive, Set<Long> members, long size, double score) {}

    /** What becomes of a set in a write. A new one has no id yet. */
    record Step(Long id, State after) {}

    static final class Known {
        State state;
        final Set<Long> everHad = new HashSet<>();
        String verdict;
        double reviewedScore;
        boolean hasNews = true;
    }

    final Map<Long, Known> sets = new TreeMap<>();

    /** The steps of a write that finds these rows. Live sets are matched first, and then retired ones. */
    List<Step> plan(List<State> rows) {
        record Match(int row, long id, boolean isLive, double similarity) {}
        List<Match> matches = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (long id : sets.keySet()) {
                State old = sets.get(id).state;
                double shared = shared(old, rows.get(row));
                matches.add(new Match(row, id, old.isLive, shared / (old.size + rows.get(row).size - shared)));
            }
        }
        matches.removeIf(match -> match.similarity <= 0.5);
        matches.sort(Comparator.comparing((Match match) -> !match.isLive).thenComparing(match -> -match.similarity));
        Map<Integer, Long> idOfRow = new HashMap<>();
        for (Match match : matches) {
            if (!idOfRow.containsValue(match.id)) {
                idOfRow.putIfAbsent(match.row, match.id);
            }
        }
        List<Step> steps = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            steps.add(new Step(idOfRow.get(row), rows.get(row)));
        }
        sets.forEach((id, set) -> {
            if (!idOfRow.containsValue(id)) {
                steps.add(new Step(id, new State(false, set.state.members, set.state.size, set.state.score)));
            }
        });
        return steps;
    }

    void put(long id, State state) {
        Known set = sets.computeIfAbsent(id, unused -> new Known());
        set.state = state;
        set.hasNews |= set.everHad.addAll(state.members);
    }

    void review(long id, String verdict) {
        Known set = sets.get(id);
        set.verdict = verdict;
        set.reviewedScore = set.state.score;
        set.hasNews = false;
    }

    /** Takes a node out of all sets, and puts the other in its place unless that is null. */
    void replace(long node, Long by) {
        for (Known set : sets.values()) {
            Set<Long> members = new HashSet<>(set.state.members);
            for (Set<Long> nodes : List.of(members, set.everHad)) {
                if (nodes.remove(node) && by != null) {
                    nodes.add(by);
                }
            }
            set.state = new State(set.state.isLive, members, set.state.size, set.state.score);
        }
    }

    /** Merges another set into a live one, which keeps its own properties and takes those that it lacks. */
    void merge(long live, long other) {
        Known kept = sets.get(live);
        Known gone = sets.remove(other);
        kept.everHad.addAll(gone.everHad);
        kept.hasNews = true;
        if (kept.verdict == null) {
            kept.verdict = gone.verdict;
        }
    }

    /** More time passes than the history lasts. */
    void expire() {
        sets.values().removeIf(set -> !set.state.isLive && set.verdict == null);
        sets.values().forEach(set -> set.everHad.retainAll(set.state.members));
    }

    Map<Long, State> states() {
        return sets.keySet().stream().collect(Collectors.toMap(id -> id, id -> sets.get(id).state));
    }

    /** For each set in the queue: its id, its last verdict, its members, and the verdicts of related sets. */
    List<String> queue() {
        List<String> lines = new ArrayList<>();
        sets.forEach((id, set) -> {
            if (set.hasNews || set.state.score / 3 > set.reviewedScore) {
                List<List<Object>> related = new ArrayList<>();
                sets.forEach((otherId, other) -> {
                    if (!otherId.equals(id)
                            && other.verdict != null
                            && 2 * shared(set.state, other.state) > Math.min(set.state.size, other.state.size)) {
                        related.add(List.of(otherId, other.verdict));
                    }
                });
                lines.add(id + " " + set.verdict + " " + new TreeSet<>(set.state.members) + " " + related);
            }
        });
        return lines;
    }

    private static long shared(State one, State other) {
        return one.members.stream().filter(other.members::contains).count();
    }
}
