package spantruss.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded stand-ins for the paper's data sets, and graphs made to defeat the miner. Scale multiplies the edges. */
final class Shapes {
    static final Map<String, Function<Double, Shape>> BY_NAME = new TreeMap<>(Map.of(
            "colisten", Shapes::colisten,
            "talk", Shapes::talk,
            "coauthor", Shapes::coauthor,
            "corating", Shapes::corating,
            "tenure", Shapes::tenure,
            "teams", Shapes::teams,
            "bipartite", Shapes::bipartite,
            "hub", Shapes::hub,
            "clique", Shapes::clique,
            "strip", Shapes::strip));

    private Shapes() {}

    /** Few listeners with lasting tastes: dense windows that overlap. */
    private static Shape colisten(double scale) {
        record Taste(int listener, int band, int since, double loyalty) {}
        Dice dice = new Dice();
        int listeners = (int) (992 * Math.sqrt(scale));
        List<Taste> tastes = new ArrayList<>();
        for (int listener = 0; listener < listeners; listener++) {
            int since = dice.below(75) - 25;
            for (int left = dice.logNormal(3.1, 0.9); left >= 0; left--) {
                tastes.add(new Taste(listener, dice.favouringLow(9000, 2.6), since, dice.beta(0.8, 0.8)));
            }
        }
        return new Shape(
                listeners,
                77,
                (window, snapshot) -> tastes.stream()
                        .filter(taste -> taste.since() <= window && dice.chance(taste.loyalty()))
                        .forEach(taste -> snapshot.member(taste.band(), taste.listener())));
    }

    /** Very sparse, with huge hubs and a small core of regulars. */
    private static Shape talk(double scale) {
        record Habit(int one, int other, double rate) {}
        Dice dice = new Dice();
        int users = (int) (2_000_000 * scale);
        int regulars = (int) (2500 * Math.sqrt(scale));
        List<Habit> habits = Stream.generate(() -> new Habit(
                        dice.favouringLow(regulars, 2.2), dice.favouringLow(regulars, 2.2), dice.beta(0.25, 1.6)))
                .limit((long) (60_000 * scale))
                .toList();
        return new Shape(users, 192, (window, snapshot) -> {
            habits.stream()
                    .filter(habit -> dice.chance(habit.rate()))
                    .forEach(habit -> snapshot.edge(habit.one(), habit.other()));
            for (int left = (int) (458 * scale * (window + 1)); left > 0; left--) {
                snapshot.edge(dice.favouringLow(users, 9), dice.favouringLow(users, 1.6));
            }
        });
    }

    /** Many small teams that last for years, a few large ones, and more of both every year. */
    private static Shape coauthor(double scale) {
        record Team(int id, int[] authors, int from, int until) {}
        Dice dice = new Dice();
        int authors = (int) (1_000_000 * scale);
        List<Team> teams = new ArrayList<>();
        while (teams.size() < 270_000 * scale) {
            int field = dice.below(authors);
            int[] members = IntStream.generate(() ->
                            dice.chance(0.8) ? (field + dice.below(150)) % authors : dice.favouringLow(authors, 2))
                    .limit(Math.min(110, dice.heavyTailed() + 1 + dice.below(5)))
                    .toArray();
            int from = 79 - dice.exponential(11);
            teams.add(new Team(teams.size(), members, from, from + dice.exponential(9.5)));
        }
        return new Shape(
                authors,
                80,
                (year, snapshot) -> teams.stream()
                        .filter(team -> team.from() <= year && year <= team.until() && dice.chance(0.9))
                        .forEach(team -> Arrays.stream(team.authors())
                                .filter(author -> dice.chance(0.93))
                                .forEach(author -> snapshot.member(team.id(), author))));
    }

    /** Large overlapping cliques that seldom outlive a window. */
    private static Shape corating(double scale) {
        Dice dice = new Dice();
        int users = (int) (2_000_000 * scale);
        return new Shape(users, 115, (window, snapshot) -> {
            for (int left = (int) (461 * scale * (window + 1)); left >= 0; left--) {
                snapshot.member(dice.favouringLow((int) (60_000 * scale), 2.7), dice.favouringLow(users, 4));
            }
        });
    }

    /** Ties within groups of 25 that last for hundreds of windows. Scale stretches time only. */
    private static Shape tenure(double scale) {
        record Tie(int one, int other, int until) {}
        Dice dice = new Dice();
        List<Tie> ties = new ArrayList<>();
        return new Shape(400, (int) (2000 * scale), (window, snapshot) -> {
            for (int left = window == 0 ? 26 * 120 : 26; left > 0; left--) {
                int one = dice.below(400);
                ties.add(new Tie(one, one - one % 25 + dice.below(25), window + dice.exponential(120)));
            }
            ties.removeIf(tie -> tie.until() < window);
            ties.forEach(tie -> snapshot.edge(tie.one(), tie.other()));
        });
    }

    /** Cliques of five throughout, so that every relationship is a member: the load for writing. */
    private static Shape teams(double scale) {
        int nodes = (int) (250_000 * scale);
        return new Shape(
                nodes,
                10,
                (window, snapshot) -> IntStream.range(0, nodes).forEach(node -> snapshot.member(node / 5, node)));
    }

    /** A very high core with hardly a triangle. */
    private static Shape bipartite(double scale) {
        Dice dice = new Dice();
        int side = (int) (1000 * Math.sqrt(scale));
        return new Shape(2 * side, 3, (window, snapshot) -> {
            IntStream.range(0, side * side)
                    .filter(pair -> dice.chance(0.95))
                    .forEach(pair -> snapshot.edge(pair / side, side + pair % side));
            IntStream.range(0, side / 10).forEach(unused -> snapshot.edge(dice.below(2 * side), dice.below(2 * side)));
        });
    }

    /** Two nodes tied to all others, which form a ring. */
    private static Shape hub(double scale) {
        int nodes = (int) (500_000 * scale);
        return new Shape(nodes, 2, (window, snapshot) -> {
            for (int node = 2; node < nodes; node++) {
                snapshot.edge(0, node);
                snapshot.edge(1, node);
                snapshot.edge(node, node + 1 < nodes ? node + 1 : 2);
            }
        });
    }

    private static Shape clique(double scale) {
        int nodes = (int) (2450 * Math.sqrt(scale));
        return new Shape(
                nodes, 1, (window, snapshot) -> IntStream.range(0, nodes).forEach(node -> snapshot.member(0, node)));
    }

    /** A tube of triangles: a 4-truss but for its rims, from which it peels away one turn a round. */
    private static Shape strip(double scale) {
        int nodes = (int) (1_000_000 * scale);
        return new Shape(nodes, 1, (window, snapshot) -> {
            for (int node = 0; node + 5 < nodes; node++) {
                snapshot.edge(node, node + 1);
                snapshot.edge(node, node + 4);
                snapshot.edge(node, node + 5);
            }
        });
    }
}
