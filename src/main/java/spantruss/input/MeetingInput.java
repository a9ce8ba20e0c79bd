package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.collect.ContactSink;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.items.ItemReport;
import spantruss.graph.items.ItemSharing;
import spantruss.graph.items.MeetingLog;
import spantruss.input.Needs.Part;
import spantruss.input.meeting.Meetings;
import spantruss.input.meeting.TimedVisits;
import spantruss.job.Job;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.occasion.StayFinder;
import spantruss.mining.share.Shares;

/**
 * Visits to items with the key {@code within}. The test for luck reads the visits. For everything else, the meetings
 * among them are found first, and are then taken as direct ties.
 */
final class MeetingInput implements Input {
    /** Where the meetings go as contacts, and how to get those once the last is in. */
    record Collection(ContactSink sink, Supplier<Contacts> finish) {}

    private final Meetings meetings;
    private final TimedVisits visits;
    private final Collection collection;
    private final Needs needs;
    private final Kinds kinds;
    private final EdgeRules rules;
    private final LongFunction<String> describeItem;
    private final Job job;
    private final @Nullable MeetingLog log;

    /** The tie number of each visit, which outlasts the visits. Empty unless occasions have to lead to their ties. */
    private long[] tieNumbers = new long[0];

    private ItemReport items = ItemReport.NONE;
    private @Nullable Contacts found;
    private GraphBuilder.@Nullable OfTies builder;

    MeetingInput(
            Meetings meetings,
            Collection collection,
            Needs needs,
            Kinds kinds,
            EdgeRules rules,
            LongFunction<String> describeItem,
            Job job) {
        this.meetings = meetings;
        this.visits = meetings.finish();
        this.collection = collection;
        this.needs = needs;
        this.kinds = kinds;
        this.rules = rules;
        this.describeItem = describeItem;
        this.job = job;
        this.log = needs.has(Part.SHARES) || needs.has(Part.ITEMS)
                ? meetings.newLog(needs.has(Part.SHARES) ? kinds : Kinds.NONE)
                : null;
    }

    /** The period of such a call ends with its last start, so no window is in question. */
    @Override
    public LongStream windows() {
        return LongStream.empty();
    }

    @Override
    public ItemSharing sharing(boolean countsCopies) {
        return ItemSharing.of(visits, countsCopies, job);
    }

    @Override
    public Occasions occasions(IdOrder nodes) {
        boolean keepsVisits = needs.has(Part.RELATIONSHIPS);
        if (keepsVisits) {
            job.charge((long) Long.BYTES * visits.size());
            tieNumbers = IntStream.range(0, visits.size())
                    .mapToLong(visits::tieNumber)
                    .toArray();
        }
        Occasions occasions = Occasions.ofStays(
                new StayFinder(visits, ContactReader::wholeItem, kinds, rules, keepsVisits, job), nodes, kinds, job);
        if (needs.has(Part.COPIES) && !occasions.anyTogether()) {
            // The search for meetings is quick where there are none, and its figures let a warning say why.
            graphBuilder();
        }
        return occasions;
    }

    @Override
    public Shares shares(Shares.Setting setting) {
        graphBuilder();
        return Shares.ofMeetings(requireNonNull(log).walk(requireNonNull(found).axis()), setting);
    }

    @Override
    public GraphBuilder graphBuilder() {
        if (builder == null) {
            items = meetings.pairUp(collection.sink(), needs.has(Part.RELATIONSHIPS), log, describeItem);
            found = collection.finish().get();
            builder = GraphBuilder.ofTies(found);
        }
        return builder;
    }

    @Override
    public Origins finish() {
        long[] ofVisit = tieNumbers;
        return new Origins(
                items,
                builder == null ? null : builder.finish(),
                log,
                (all, node, some, ties) -> all.forEachVisitOf(some, visit -> ties.accept(ofVisit[visit])));
    }
}
