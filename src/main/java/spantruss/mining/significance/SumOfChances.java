package spantruss.mining.significance;

/**
 * Adds up chances as whole multiples of 2^-62. With doubles, the last digits would depend on how a node's occasions are
 * bundled, and so a set's {@code pValue} on which other sets are tested with it.
 */
final class SumOfChances {
    /** Each chance is split into two parts of this scale, so that neither sum overflows for any number of occasions. */
    private static final double SCALE = 0x1p31;

    private long coarse;
    private long fine;

    void add(double chance, int count) {
        double scaled = chance * SCALE;
        long whole = (long) scaled;
        long rest = (long) ((scaled - (double) whole) * SCALE);
        coarse += whole * count;
        fine += rest * count;
    }

    double total() {
        return ((double) coarse + (double) fine / SCALE) / SCALE;
    }
}
