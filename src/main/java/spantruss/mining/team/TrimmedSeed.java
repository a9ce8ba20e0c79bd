package spantruss.mining.team;

import java.util.Arrays;
import java.util.Comparator;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.mining.Figures;

/** What trimming left of a seed. It becomes a team unless it falls apart, or repeats a stronger one. */
final class TrimmedSeed {
    /** By bond; then the larger first, and then by the ids of the members. */
    static final Comparator<TrimmedSeed> ORDER = (one, other) -> {
        int byBond = Figures.descending(one.bond, other.bond);
        int bySize = byBond == 0 ? other.places.length - one.places.length : byBond;
        return bySize == 0 ? Arrays.compare(one.places, other.places) : bySize;
    };

    final double bond;

    /** The members' places in the {@link IdOrder}, ascending. */
    final int[] places;

    /** The weight of each member, in the same order. */
    final double[] weights;

    final Spans episodes;

    TrimmedSeed(double bond, int[] places, double[] weights, Spans episodes) {
        this.bond = bond;
        this.places = places;
        this.weights = weights;
        this.episodes = episodes;
    }

    /** What one takes, or the {@link Team} that is made of it. */
    static long bytes(int members, int episodes) {
        return 160 + 16L * members + 24L * episodes;
    }
}
