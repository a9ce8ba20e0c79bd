package spantruss.call;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;
import spantruss.config.Config;
import spantruss.config.Input;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.load.RelationshipSource;
import spantruss.time.TimeReader;

/** Tells whether data calls for windows of the calendar or of numbers, where no window is given to say so. */
final class TimeKind {
    /** Enough values that strays cannot outvote the rest. */
    private static final int VOTES = 1000;

    private final Input input;
    private int dates;
    private int numbers;
    private boolean hasYears;

    private TimeKind(Input input) {
        this.input = input;
    }

    /** The settings decide, or else most of the first times. */
    static boolean isCalendar(Config config, Input input, RelationshipSource source) {
        if (Stream.of(Key.TIME_UNIT, Key.TIME_FORMAT, Key.TIMEZONE).anyMatch(config::has)) {
            return true;
        }
        TimeKind kind = new TimeKind(input);
        source.forEachWhile("loading", kind::sample);
        if (kind.dates + kind.numbers == 0) {
            Stream.of(Key.FROM, Key.TO, Key.ORIGIN)
                    .map(config::raw)
                    .filter(Objects::nonNull)
                    .forEach(kind::vote);
        }
        return kind.dates > 0 ? kind.dates >= kind.numbers : kind.numbers == 0 && !kind.hasYears;
    }

    private boolean sample(Relationship relationship) {
        Stream.<Entity>concat(
                        Stream.of(relationship),
                        Arrays.stream(relationship.getNodes())
                                .filter(node -> input.through() != null && node.hasLabel(Label.label(input.through()))))
                .flatMap(holder -> Refusals.entries(holder.getProperty(input.timeProperty(), "")).stream())
                .forEach(this::vote);
        return dates + numbers < VOTES;
    }

    // Text such as '2021' is read under either kind of window, so it has no say while any other value has.
    private void vote(Object value) {
        if (TimeReader.isYear(value)) {
            hasYears = true;
            return;
        }
        Boolean calendar = TimeReader.isCalendarTime(value);
        dates += Boolean.TRUE.equals(calendar) ? 1 : 0;
        numbers += Boolean.FALSE.equals(calendar) ? 1 : 0;
    }
}
