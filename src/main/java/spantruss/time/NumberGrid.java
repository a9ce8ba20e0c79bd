package spantruss.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Windows over plain numbers. */
public final class NumberGrid implements Grid {
    private final BigDecimal origin;
    private final BigDecimal size;
    private final boolean integral;
    private final long wholeOrigin;
    private final long wholeSize;
    private final double roughOrigin;
    private final double roughSize;

    public NumberGrid(BigDecimal origin, BigDecimal size) {
        this.origin = origin;
        this.size = size;
        this.integral = Numbers.isLong(origin) && Numbers.isLong(size);
        this.wholeOrigin = origin.longValue();
        this.wholeSize = size.longValue();
        this.roughOrigin = origin.doubleValue();
        this.roughSize = size.doubleValue();
    }

    @Override
    public long windowOf(Moment moment) {
        if (integral) {
            return windowOf(moment.rest() < 0 ? moment.whole() - 1 : moment.whole());
        }
        double time = moment.whole() + moment.rest();
        double windows = (time - roughOrigin) / roughSize;
        double doubt = 1e-14 * (Math.abs(time) + Math.abs(roughOrigin)) / roughSize;
        // Doubles are fast, but could put a time that is very close to a boundary on the wrong side of it. Such a time
        // is divided again with exact decimals.
        return Math.abs(windows - Math.rint(windows)) > doubt ? (long) Math.floor(windows) : windowOf(moment.decimal());
    }

    long windowOf(long time) {
        if (time > Long.MAX_VALUE - wholeSize || time < Long.MIN_VALUE + wholeSize) {
            throw InvalidTimeException.outOfRange();
        }
        long offset = time - wholeOrigin;
        boolean overflowed = ((time ^ wholeOrigin) & (time ^ offset)) < 0;
        return overflowed ? windowOf(BigDecimal.valueOf(time)) : checked(Math.floorDiv(offset, wholeSize));
    }

    long windowOf(BigDecimal time) {
        BigInteger window =
                time.subtract(origin).divide(size, 0, RoundingMode.FLOOR).toBigInteger();
        return checked(window.bitLength() < Long.SIZE ? window.longValue() : Long.MAX_VALUE);
    }

    boolean isIntegral() {
        return integral;
    }

    BigDecimal start(long window) {
        return origin.add(size.multiply(BigDecimal.valueOf(window)));
    }

    @Override
    public Moment beginning(long window) {
        return Numbers.moment(Numbers.toCypher(start(window), TimeType.INTEGER));
    }

    @Override
    public boolean isBoundary(Moment moment) {
        return start(windowOf(moment)).compareTo(moment.decimal()) == 0;
    }

    @Override
    public Object start(long window, TimeType type) {
        return Numbers.toCypher(start(window), integral ? type : TimeType.FLOAT);
    }

    @Override
    public Object show(Moment moment, TimeType type) {
        return Numbers.toCypher(moment.decimal(), type);
    }

    private static long checked(long window) {
        if (window >= MAX_WINDOW || window <= -MAX_WINDOW) {
            throw InvalidTimeException.outOfRange();
        }
        return window;
    }
}
