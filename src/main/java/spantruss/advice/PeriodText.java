package spantruss.advice;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import spantruss.input.Scan;
import spantruss.time.Moment;

/** Spells the times of a scan for people to read. */
public final class PeriodText {
    private PeriodText() {}

    /** The earliest and the latest time read, as "first to last", or null if no time was read. */
    public static @Nullable String of(Scan scan) {
        Moment first = scan.report().earliest();
        Moment last = scan.report().latest();
        return first == null || last == null ? null : of(first, scan) + " to " + of(last, scan);
    }

    static String of(Moment moment, Scan scan) {
        ZonedDateTime date = scan.timing().reader().dateOf(moment);
        if (date == null) {
            return moment.decimal().stripTrailingZeros().toPlainString();
        }
        LocalDateTime local = date.toLocalDateTime().withNano(0);
        return local.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? local.toLocalDate().toString()
                : local.toString().replace('T', ' ');
    }
}
