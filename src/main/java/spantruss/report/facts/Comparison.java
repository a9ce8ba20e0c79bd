package spantruss.report.facts;

import java.util.List;
import java.util.stream.Stream;
import spantruss.mining.significance.SetTest;

/**
 * A circle or, if there is none, all given nodes. Each list of parties is in the order of their names.
 *
 * @param outcome how far the members are from luck as a set
 * @param apart the given nodes that are in no circle, and are closest to this one
 * @param outsiders nodes that were not given, and have more evidence than the weakest member
 * @param meetings the earliest ones of the members, in order of time
 * @param meetingCount how many there are in all
 */
public record Comparison(
        boolean isCircle,
        SetTest.Outcome outcome,
        List<Party> members,
        List<Party> apart,
        List<Party> outsiders,
        List<Meeting> meetings,
        int meetingCount) {
    static List<Party> given(List<Comparison> all) {
        return Stream.concat(
                        all.stream().flatMap(one -> one.members.stream()),
                        all.stream().flatMap(one -> one.apart.stream()))
                .toList();
    }

    long[] memberIds() {
        return members.stream().mapToLong(Party::id).toArray();
    }

    long bytes() {
        return (long) Party.BYTES * (members.size() + apart.size() + outsiders.size())
                + meetings.stream().mapToLong(Meeting::bytes).sum();
    }
}
