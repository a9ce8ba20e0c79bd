package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import spantruss.graph.Spans;
import spantruss.mining.Figures;
import spantruss.mining.MemberSet;

/**
 * A row of {@code spantruss.teams}: three or more nodes that, in several windows, deal with each other more than they
 * would if each chose its partners at random.
 */
public final class Team implements MemberSet {
    /** By bond; then the larger first, and then by the ids of the members. */
    static final Comparator<Team> ORDER = ((Comparator<Team>) (one, other) -> Figures.descending(one.bond, other.bond))
            .thenComparingInt(team -> -team.places.length)
            .thenComparing((one, other) -> Arrays.compare(one.places, other.places));

    private final double bond;
    private final int[] places;
    private final int[] members;
    private final double[] weights;
    private final Spans episodes;

    /** The members are given by their places in the {@link IdOrder}, ascending, and the weights in the same order. */
    Team(double bond, int[] places, double[] weightsByPlace, Spans episodes, IdOrder nodes) {
        this.bond = bond;
        this.places = places;
        this.episodes = episodes;
        int[] heaviestFirst = IntStream.range(0, places.length).toArray();
        IntArrays.mergeSort(
                heaviestFirst, (one, other) -> Figures.descending(weightsByPlace[one], weightsByPlace[other]));
        this.members =
                Arrays.stream(heaviestFirst).map(i -> nodes.numberAt(places[i])).toArray();
        this.weights =
                Arrays.stream(heaviestFirst).mapToDouble(i -> weightsByPlace[i]).toArray();
    }

    static long bytes(int members, int episodes) {
        return 160 + 16L * members + 24L * episodes;
    }

    /** The members' places in the {@link IdOrder}, ascending. The array is not copied, so do not change it. */
    int[] places() {
        return places;
    }

    /** How many times as strong it is as the strongest team of a shuffled copy. */
    public double timesChance(double chanceBond) {
        return bond / Math.max(1, chanceBond);
    }

    /** Its bond. */
    @Override
    public double score() {
        return bond;
    }

    @Override
    public int[] members() {
        return members;
    }

    @Override
    public Double weight(int place) {
        return weights[place];
    }

    @Override
    public Spans episodes() {
        return episodes;
    }
}
