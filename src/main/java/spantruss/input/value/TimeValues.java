package spantruss.input.value;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.CypherText;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.input.source.TieSource;
import spantruss.job.RefusalException;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.WindowSize;
import spantruss.time.parse.DatePattern;
import spantruss.time.parse.DigitDates;
import spantruss.time.parse.MissingValues;
import spantruss.time.parse.NumericDate;
import spantruss.time.parse.TimeReader;

/**
 * Reads the starts and ends of one scan. It also works out what only many values together can show, such as the order
 * of day and month.
 */
public final class TimeValues {
    /**
     * A date and an hour, followed by a dash and two digits, as in 2024-03-25T09-05. ISO 8601 reads those digits as an
     * offset from UTC, but in file names they usually are the minutes.
     */
    private static final Pattern HOUR_AND_TWO_DIGITS =
            Pattern.compile("\\d{4}(?<dash>-?)\\d\\d-?\\d\\d[Tt]\\d\\d-(?:(?<offset>0[1-9]|1[0-2])|\\d\\d)");

    private final MissingValues missing;
    private final List<String> properties;
    private TimeReader reader;
    private @Nullable TimeReader readerOfLateEnds;
    private @Nullable TieSource sourceToConsult;
    private @Nullable InvalidTimeException contradiction;

    /**
     * The call's {@code timeFormat} with day and month swapped, kept for {@link #refuseIfOrderIsWrong} if the call
     * skips unreadable values. It becomes null once a date is read that the swapped pattern does not fit.
     */
    private @Nullable DatePattern otherOrder;

    private long readOnlyByOtherOrder;
    private long readCount;

    /**
     * The date pattern, such as yyyyMMdd, that the digits of all starts so far would fit. It is empty before the first
     * start, and null once a start does not fit.
     */
    private @Nullable String digitsPattern = "";

    private @Nullable String readWithOffset;
    private @Nullable String readWithMinutes;

    public TimeValues(InputSettings input, TimeSettings timing) {
        this.missing = timing.missing();
        this.properties = Stream.of(input.timeProperty(), input.endProperty())
                .filter(Objects::nonNull)
                .toList();
        this.reader = timing.reader();
        DatePattern pattern = reader.pattern();
        this.otherOrder = pattern == null || !input.skipsInvalid() ? null : pattern.swapped();
    }

    /** Allows an extra pass over the source to find the order of day and month, if a date leaves that open. */
    public void mayConsult(TieSource source) {
        sourceToConsult = reader.calendar() && reader.pattern() == null ? source : null;
    }

    /** The reader. If the order of day and month was worked out from the data, it has that order as its pattern. */
    public TimeReader reader() {
        return reader;
    }

    /** Reads a start, or returns null if the value means "none". */
    public @Nullable Moment start(Object value) {
        Moment start = missing.isMissing(value) ? null : read(value);
        if (start != null && digitsPattern != null) {
            String own = DigitDates.patternOf(value);
            digitsPattern = digitsPattern.isEmpty() || digitsPattern.equals(own) ? own : null;
        }
        return start;
    }

    /** Reads an end, which may also be a duration from the start. Returns null if the tie has not ended. */
    public @Nullable Moment end(Object value, Moment start, Object startValue) {
        if (missing.isMissingEnd(value)) {
            return null;
        }
        WindowSize.Calendar length = WindowSize.Calendar.from(value);
        Moment end = length == null ? read(value) : reader.after(start, length);
        DatePattern pattern = reader.pattern();
        if (end != null && end.isBefore(start) && pattern != null && length == null) {
            readerOfLateEnds = readerOfLateEnds == null ? reader.with(pattern.inThisCentury()) : readerOfLateEnds;
            end = readerOfLateEnds.read(value);
        }
        if (end != null && end.isBefore(start)) {
            throw InvalidTimeException.broken("is before its start, " + Refusals.show(startValue)
                    + ". Correct it; if it is a length, give maps as relType, with the end as start + length");
        }
        return end;
    }

    /**
     * Whether a list of ends lines up with a list of starts. There may be fewer ends, if the last intervals are still
     * open. But if an end is then later than the next start, an end in the middle is probably missing.
     */
    public boolean arePaired(List<?> starts, List<?> ends) {
        for (int i = 0; ends.size() < starts.size() && i < ends.size(); i++) {
            try {
                Moment start = starts.get(i) == null ? null : start(starts.get(i));
                Moment next = starts.get(i + 1) == null ? null : start(starts.get(i + 1));
                Moment end = start == null || ends.get(i) == null ? null : end(ends.get(i), start, starts.get(i));
                if (next != null && end != null && next.isBefore(end)) {
                    return false;
                }
            } catch (InvalidTimeException unreadable) {
                // The unreadable value is reported later, when its entry of the list is read.
            }
        }
        return ends.size() <= starts.size();
    }

    private @Nullable Moment read(Object value) {
        try {
            Moment moment = reader.read(value);
            readCount += moment == null ? 0 : 1;
            if (value instanceof String text) {
                refuseMinutesTakenForOffsets(text);
            }
            if (otherOrder != null
                    && value instanceof String text
                    && NumericDate.of(text) != null
                    && !otherOrder.fits(text)) {
                otherOrder = null;
            }
            return moment == null || missing.isMissingMoment(moment) ? null : moment;
        } catch (InvalidTimeException e) {
            return readInSettledOrder(value, e);
        }
    }

    /**
     * Fails the call if some times end like T09-05 and others like T09-15. The first is read as nine o'clock, five
     * hours behind UTC. The second is read as a quarter past nine, since no zone is 15 hours behind. If the data has
     * both, the 05 is probably minutes too, and has been misread.
     */
    private void refuseMinutesTakenForOffsets(String text) {
        boolean mayMatch = text.length() > 10 && text.charAt(text.length() - 3) == '-';
        Matcher match = mayMatch ? HOUR_AND_TWO_DIGITS.matcher(text) : null;
        DatePattern pattern = reader.pattern();
        if (match == null || !match.matches() || (pattern != null && !pattern.isDateOnly())) {
            return;
        }
        if (match.group("offset") == null) {
            readWithMinutes = text;
        } else {
            readWithOffset = text;
        }
        if (readWithOffset != null && readWithMinutes != null) {
            throw new RefusalException("The time " + Refusals.show(readWithOffset)
                    + " ends in an offset from UTC by ISO 8601, but " + Refusals.show(readWithMinutes)
                    + " ends in minutes. If they all end in minutes, set "
                    + DatePattern.asSetting(String.join(match.group("dash"), "yyyy", "MM", "dd") + "'T'HH-mm") + ".");
        }
    }

    private @Nullable Moment readInSettledOrder(Object value, InvalidTimeException fault) {
        NumericDate date = value instanceof String text ? NumericDate.of(text) : null;
        if (date == null) {
            throw fault;
        }
        readOnlyByOtherOrder += otherOrder != null && otherOrder.fits(value.toString()) ? 1 : 0;
        if (fault.needsSetting() && settleOrder(date)) {
            return read(value);
        }
        throw contradiction == null ? fault : contradiction;
    }

    private boolean settleOrder(NumericDate date) {
        if (sourceToConsult == null) {
            return false;
        }
        DateOrderVote vote = new DateOrderVote(date, sourceToConsult, properties);
        sourceToConsult = null;
        contradiction = vote.contradiction();
        DatePattern winner = vote.winner();
        reader = winner == null ? reader : reader.with(winner);
        return winner != null;
    }

    /** The pattern that would read all starts as dates, if they are all numbers such as 20240325; otherwise null. */
    public @Nullable String digitsPattern() {
        return digitsPattern == null || digitsPattern.isEmpty() ? null : digitsPattern;
    }

    /**
     * Fails the call if most dates were skipped although all would fit with day and month swapped. The dates that were
     * read then have their day and month the wrong way round.
     */
    public void refuseIfOrderIsWrong() {
        if (otherOrder != null && readOnlyByOtherOrder > readCount) {
            throw new RefusalException("timeFormat is " + Refusals.show(String.valueOf(reader.pattern()))
                    + ", which most of the dates do not fit. With day and month the other way round all do, so set timeFormat: "
                    + CypherText.literal(otherOrder.toString()) + ".");
        }
    }
}
