package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.mining.Figures;
import spantruss.mining.MemberSet;

/**
 * A row of {@code spantruss.teams}: three or more nodes that, in several windows, deal with each other more than they
 * would if each chose its partners at random.
 */
public final class Team implements MemberSet {

    private final double bond;
    private final int[] places;
    private final int[] members;
    private final double[] weights;
    private final Spans episodes;

    Team(TrimmedSeed trimmed, IdOrder nodes) {
        this.bond = trimmed.bond;
        this.places = trimmed.places;
        this.episodes = trimmed.episodes;
        this.members = new int[places.length];
        this.weights = new double[places.length];
        Arrays.setAll(members, i -> i);
        IntArrays.mergeSort(members, (one, other) -> Figures.descending(trimmed.weights[one], trimmed.weights[other]));
        for (int i = 0; i < members.length; i++) {
            weights[i] = trimmed.weights[members[i]];
            members[i] = nodes.numberAt(places[members[i]]);
        }
    }

    long bytes() {
        return TrimmedSeed.bytes(members.length, episodes.size());
    }

    /** The members' places in the {@link IdOrder}, ascending. The array is not copied, so do not change it. */
    public int[] places() {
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
