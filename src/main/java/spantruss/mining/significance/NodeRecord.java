package spantruss.mining.significance;

/**
 * How often a node was with a company, and how often luck would have put it there.
 *
 * @param occasions how many it has in all
 * @param together how many of them are beside an occasion of the company
 */
public record NodeRecord(int occasions, int together, double expected) {
    static final NodeRecord NONE = new NodeRecord(0, 0, 0);
    private static final double ROUNDING = 1e-9;

    /** Luck gives so many occasions together with a chance of at most exp(-evidence), by Hoeffding's bound. */
    public double evidence() {
        if (together <= expected + ROUNDING) {
            return 0;
        }
        int apart = occasions - together;
        return together * StrictMath.log(together / expected)
                + (apart == 0 ? 0 : apart * StrictMath.log(apart / (occasions - expected)));
    }
}
