package spantruss.store.history;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import spantruss.time.WindowSize;

/**
 * The times that one write goes by.
 *
 * @param now the time that the write puts on all that it dates
 * @param lastWrite the time of the last write that finished, or the moment before {@code now} if that is not known
 * @param expiry what was retired or left up to this time is removed; null if the write keeps no history
 */
public record WriteTime(
        ZonedDateTime now,
        ZonedDateTime lastWrite,
        @Nullable ZonedDateTime expiry) {
    /** Reads the clock. Call it under the result's lock, so that the times of its writes are in their order. */
    public static WriteTime of(@Nullable ZonedDateTime updatedAt, WindowSize.@Nullable Calendar keepHistory) {
        ZonedDateTime clock = ZonedDateTime.now(ZoneOffset.UTC);
        if (keepHistory == null) {
            return new WriteTime(clock, clock, null);
        }
        // A review hands changedAt back as reviewedAt, through clients that keep only milliseconds. And changes are
        // found by comparing times, so these must rise even if the clock has been set back.
        ZonedDateTime now = clock.truncatedTo(ChronoUnit.MILLIS);
        if (updatedAt != null && !now.isAfter(updatedAt)) {
            now = updatedAt.truncatedTo(ChronoUnit.MILLIS).plus(1, ChronoUnit.MILLIS);
        }
        ZonedDateTime lastWrite = updatedAt == null ? now.minus(1, ChronoUnit.MILLIS) : updatedAt;
        ZonedDateTime expiry = now.minusMonths(keepHistory.months())
                .minusDays(keepHistory.days())
                .minus(keepHistory.exact());
        // What an unfinished write retired has not been reported yet, so it stays, however short the history is.
        return new WriteTime(now, lastWrite, expiry.isAfter(lastWrite) ? lastWrite : expiry);
    }

    public boolean keepsHistory() {
        return expiry != null;
    }

    /** Whether a write has finished at or after this time. It is taken to have, if the time is not known. */
    public boolean wasFinished(@Nullable ZonedDateTime time) {
        return time == null || !time.isAfter(lastWrite);
    }

    boolean hasExpired(@Nullable ZonedDateTime time) {
        return time != null && expiry != null && !time.isAfter(expiry);
    }
}
