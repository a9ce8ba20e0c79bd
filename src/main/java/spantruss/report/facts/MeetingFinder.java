package spantruss.report.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.mining.occasion.Gatherings;
import spantruss.report.facts.GivenContacts.Kept;
import spantruss.time.Moment;

/** Lists the meetings of one comparison after another, until the page has no room for more. */
final class MeetingFinder {
    private static final int TIES_LISTED = 3;

    /** With long names and values in every line, this ends the evidence before {@code maxRows} does. */
    private static final int CHARACTERS_PER_ROW = 600;

    private static final int LEAST_CHARACTERS = 1_200_000;

    private static final Comparator<Moment> BY_TIME =
            Comparator.comparingLong(Moment::whole).thenComparingDouble(Moment::rest);
    private static final Comparator<Kept> BY_START =
            Comparator.comparing(Kept::start, BY_TIME).thenComparingLong(Kept::tieNumber);

    /** The first meetings, and how many there are in all. */
    record Found(List<Meeting> first, int count) {}

    /** A meeting that is made only if there is room for it. */
    private record Candidate(Kept earliest, Supplier<Meeting> meeting) {}

    private final OccasionContacts contacts;
    private final @Nullable Gatherings gatherings;
    private final Namer names;
    private final Job job;
    private final int shownCount;
    private final Map<Long, Integer> placeOnPage = new HashMap<>();
    private int rowsLeft;
    private long charactersLeft;

    /** {@code gatherings} is null for direct ties. */
    MeetingFinder(
            OccasionContacts contacts, @Nullable Gatherings gatherings, Namer names, ReportSettings settings, Job job) {
        this.contacts = contacts;
        this.gatherings = gatherings;
        this.names = names;
        this.job = job;
        this.shownCount = settings.show().size();
        this.rowsLeft = settings.maxRows();
        this.charactersLeft = Math.max(LEAST_CHARACTERS, (long) CHARACTERS_PER_ROW * rowsLeft);
    }

    /** {@code together} holds each member's occasions beside another member. */
    Found among(List<Party> members, int[] together) {
        Map<Long, Party> byId = members.stream().collect(Collectors.toMap(Party::id, party -> party));
        members.forEach(party -> placeOnPage.put(party.id(), placeOnPage.size()));
        // Only the earliest are listed, so the rest need not be sorted.
        Queue<Candidate> waiting =
                new PriorityQueue<>(job.stoppable(Comparator.comparing(Candidate::earliest, BY_START)));
        (gatherings == null ? ties(together, byId) : atItems(gatherings, together, byId)).forEach(waiting::add);
        int count = waiting.size();
        List<Meeting> first = new ArrayList<>();
        for (; !waiting.isEmpty() && rowsLeft > 0 && charactersLeft > 0; rowsLeft--) {
            job.checkpoint();
            Meeting meeting = waiting.remove().meeting.get();
            job.charge(meeting.bytes());
            charactersLeft -= characters(meeting);
            first.add(meeting);
        }
        return new Found(first, count);
    }

    private long characters(Meeting meeting) {
        long count = 0;
        for (Meeting.Presence presence : meeting.presences()) {
            count += presence.party().name().length();
            for (Values values : presence.ties()) {
                for (int i = 0; i < shownCount; i++) {
                    count += values.get(i) == null
                            ? 0
                            : 10 + String.valueOf(values.get(i)).length();
                }
            }
        }
        return count;
    }

    private Stream<Candidate> ties(int[] ends, Map<Long, Party> members) {
        return Arrays.stream(ends)
                .boxed()
                .flatMap(contacts::outgoing)
                .map(tie -> new Candidate(
                        tie,
                        () -> new Meeting(
                                tie.start(),
                                null,
                                LongStream.of(tie.node(), tie.other())
                                        .mapToObj(id -> presence(requireNonNull(members.get(id)), List.of(tie)))
                                        .toList(),
                                2,
                                0)));
    }

    private Stream<Candidate> atItems(Gatherings stays, int[] together, Map<Long, Party> members) {
        return stays.among(together).stream().flatMap(gathering -> {
            job.checkpoint();
            return contactsOf(gathering).min(BY_START).stream()
                    .map(earliest -> new Candidate(
                            earliest, () -> atItem(gathering, earliest, stays.headcount(gathering), members)));
        });
    }

    private Meeting atItem(int[] gathering, Kept earliest, int headcount, Map<Long, Party> members) {
        Map<Long, List<Kept>> byMember =
                contactsOf(gathering).sorted(job.stoppable(BY_START)).collect(Collectors.groupingBy(Kept::node));
        List<Meeting.Presence> presences = byMember.keySet().stream()
                .map(id -> requireNonNull(members.get(id)))
                .sorted(Comparator.comparingInt(party -> placeOnPage.getOrDefault(party.id(), 0)))
                .limit(Pictures.MOST_PARTIES)
                .map(party -> presence(party, requireNonNull(byMember.get(party.id()))))
                .toList();
        return new Meeting(
                earliest.start(),
                names.ofItem(earliest.other()),
                presences,
                byMember.size(),
                headcount - byMember.size());
    }

    private Stream<Kept> contactsOf(int[] stays) {
        return Arrays.stream(stays).boxed().flatMap(stay -> contacts.of(stay).stream());
    }

    private static Meeting.Presence presence(Party party, List<Kept> byStart) {
        Kept longest = Collections.max(byStart, Comparator.comparing(Kept::end, Comparator.nullsLast(BY_TIME)));
        List<Values> ties = byStart.stream().map(Kept::values).distinct().toList();
        return new Meeting.Presence(
                party,
                byStart.get(0).start(),
                longest.end(),
                List.copyOf(ties.subList(0, Math.min(TIES_LISTED, ties.size()))),
                ties.size());
    }
}
