package spantruss.time;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Windows of a duration. Days and months follow the zone's calendar, so a day may have 23 or 25 hours. */
public final class CalendarGrid implements Grid {
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();
    private static final LocalDateTime FIRST_MONDAY = EPOCH.plusDays(4);
    private static final double CALENDAR_SECONDS = LocalDate.MAX.minusYears(100).toEpochDay() * 86_400.0;
    private static final int CACHED_STARTS = 4096;

    private final WindowSize.Calendar size;
    private final ZoneId zone;
    private final @Nullable EpochUnit unit;
    private final LocalDateTime localOrigin;
    private final long originSecond;
    private final double meanSeconds;

    /**
     * The same windows as a grid over seconds since 1970. It is null if their lengths can differ, as those of months
     * do, and those of days in a zone whose offset changes.
     */
    private final @Nullable NumberGrid evenSeconds;

    private final long[] cachedWindow = new long[CACHED_STARTS];
    private final @Nullable Instant[] cachedStart = new Instant[CACHED_STARTS];

    public CalendarGrid(WindowSize.Calendar size, @Nullable Moment origin, ZoneId zone, @Nullable EpochUnit unit) {
        this.size = size;
        this.zone = zone;
        this.unit = unit;
        this.meanSeconds = size.meanSeconds();
        LocalDateTime standard = size.isWholeWeeks() ? FIRST_MONDAY : EPOCH;
        Instant first = origin == null ? standard.atZone(zone).toInstant() : origin.instant();
        this.localOrigin = origin == null ? standard : LocalDateTime.ofInstant(first, zone);
        this.originSecond = first.getEpochSecond();
        boolean even =
                size.months() == 0 && (size.days() == 0 || zone.getRules().isFixedOffset());
        Duration length = size.exact().plusDays(size.days());
        this.evenSeconds = even
                ? new NumberGrid(
                        EpochUnit.seconds(originSecond, first.getNano()),
                        EpochUnit.seconds(length.toSeconds(), length.toNanosPart()))
                : null;
    }

    /** Whether the moment, with a margin on either side, lies within the dates that Java can represent. */
    public static boolean isInRange(Moment moment, double marginSeconds) {
        return Math.abs((double) moment.whole()) + marginSeconds < CALENDAR_SECONDS;
    }

    @Override
    public long windowOf(Moment moment) {
        if (!isInRange(moment, 3 * meanSeconds)) {
            throw InvalidTimeException.outOfRange();
        }
        long window = find(moment);
        // The bounds of a window are returned in the type of the times, so for integer times both must fit a long.
        if (unit != null
                && moment.type() == TimeType.INTEGER
                && Math.abs((double) moment.whole()) + 3 * meanSeconds > 0x1p63 * unit.seconds()
                && !(start(window, TimeType.INTEGER) instanceof Long
                        && start(window + 1, TimeType.INTEGER) instanceof Long)) {
            throw InvalidTimeException.outOfRange();
        }
        return window;
    }

    @Override
    public Moment beginning(long window) {
        return Moment.of(TimeType.ZONED_DATETIME, start(window));
    }

    private long find(Moment moment) {
        if (evenSeconds != null) {
            return evenSeconds.isIntegral()
                    ? evenSeconds.windowOf(moment.whole())
                    : evenSeconds.windowOf(EpochUnit.seconds(moment.whole(), (long) moment.rest()));
        }
        Instant instant = moment.instant();
        long window = (long) Math.floor((moment.whole() - originSecond) / meanSeconds);
        while (start(window).isAfter(instant)) {
            window--;
        }
        while (!start(window + 1).isAfter(instant)) {
            window++;
        }
        return window;
    }

    @Override
    public boolean isBoundary(Moment moment) {
        return start(windowOf(moment)).equals(moment.instant());
    }

    @Override
    public Object start(long window, TimeType type) {
        return show(start(window), type);
    }

    @Override
    public Object show(Moment moment, TimeType type) {
        return show(moment.instant(), type);
    }

    private Instant start(long window) {
        int slot = (int) window & (CACHED_STARTS - 1);
        Instant start = cachedStart[slot];
        if (start == null || cachedWindow[slot] != window) {
            start = computeStart(window);
            cachedStart[slot] = start;
            cachedWindow[slot] = window;
        }
        return start;
    }

    private Instant computeStart(long window) {
        if (evenSeconds != null) {
            BigDecimal seconds = evenSeconds.start(window);
            return Instant.ofEpochSecond(
                    seconds.longValue(),
                    seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
        }
        return localOrigin
                .plusMonths(size.months() * window)
                .plusDays(size.days() * window)
                .atZone(zone)
                .toInstant()
                .plus(size.exact().multipliedBy(window));
    }

    // Converts an instant to a Cypher value of the type. A DATE or LOCAL DATETIME cannot hold every instant, so the
    // result is the first value that is not before the instant. Then spanStart <= time < spanEnd still holds in Cypher.
    private Object show(Instant instant, TimeType type) {
        ZonedDateTime zoned = instant.atZone(zone);
        return switch (type) {
            case INTEGER, FLOAT -> Numbers.toCypher(requireNonNull(unit).toNumber(instant, zone), type);
            case DATE ->
                zoned.toLocalDate()
                        .plusDays(zoned.toLocalDate().atStartOfDay(zone).isBefore(zoned) ? 1 : 0);
            case LOCAL_DATETIME ->
                zoned.equals(zoned.withEarlierOffsetAtOverlap())
                        ? zoned.toLocalDateTime()
                        : zone.getRules().getTransition(zoned.toLocalDateTime()).getDateTimeBefore();
            case ZONED_DATETIME -> zoned;
        };
    }
}
