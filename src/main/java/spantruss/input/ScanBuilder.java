package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.DenseIds;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.TemporalGraph;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.ContactSink;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.ItemReport;
import spantruss.graph.items.ItemLog;
import spantruss.graph.items.MeetingLog;
import spantruss.graph.items.StayLog;
import spantruss.graph.items.Visits;
import spantruss.graph.items.WindowVisits;
import spantruss.input.Needs.Part;
import spantruss.input.meeting.Meetings;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.mining.significance.Occasions;
import spantruss.mining.significance.StayFinder;
import spantruss.mining.team.Shares;
import spantruss.time.Grid;
import spantruss.time.WindowSize;

/**
 * Takes the contacts of one reading, and makes a {@link Scan} with the parts that the call needs. This is the one place
 * that knows in which order the parts have to be made. It builds once, and refuses further use.
 */
public final class ScanBuilder implements AutoCloseable {
    private final InputSettings input;
    private final TimeSettings timing;
    private final WindowSize size;
    private final Grid grid;
    private final Needs needs;
    private final Job job;
    private final ContactCollector collector;
    private final ContactRouter router;
    private final long began = System.nanoTime();

    public ScanBuilder(InputSettings input, TimeSettings timing, WindowSize size, Needs needs, Job job) {
        this.input = input;
        this.timing = timing;
        this.size = size;
        this.grid = timing.grid(size);
        this.needs = needs;
        this.job = job;
        // With within, the contacts are meetings, which get their kinds from the visits.
        boolean hasKinds = !input.controlFor().isEmpty()
                && input.within() == null
                && (needs.has(Part.SHARES) || needs.has(Part.OCCASIONS));
        this.collector = new ContactCollector(input.rules(), needs.has(Part.RELATIONSHIPS), hasKinds, job)
                .withBackgroundWorker();
        this.router = new ContactRouter(input, timing.reader(), grid, needs.has(Part.OCCASIONS), wantedWindows(), job);
    }

    private ContactSink wantedWindows() {
        if (needs.keepsAllWindows()) {
            return collector;
        }
        return (tieNumber, node, other, first, last, kind, weight) -> {
            if (first <= needs.lastWindow() && last >= needs.firstWindow()) {
                collector.add(tieNumber, node, other, first, last, kind, weight);
            }
        };
    }

    /** Where the reading has to send its contacts. */
    public TimedSink sink() {
        return router;
    }

    /** Makes the scan, once the reading has ended with this report. */
    public Scan build(TieSource source, ScanReport report) {
        Scan.Clock clock = new Scan.Clock(began, System.nanoTime());
        TimeSettings asRead = timing.with(report.times().reader());
        Meetings meetings = router.meetings();
        if (meetings != null) {
            meetings.nodeIds().forEach(collector::addNode);
        }
        DenseIds nodes = collector.nodes();
        Making making = new Making(source, report, nodes);
        if (meetings != null) {
            making.meet(meetings);
        }
        Contacts contacts = collector.finish(router.period().lastWindow());
        ReadPeriod withoutFarEnds =
                new FarEnds(router.period(), report, asRead.reader()).periodWithout(contacts.windows(), grid);
        Scan.Parts parts = making.finish(contacts, withoutFarEnds.lastWindow());
        return new Scan(
                input,
                asRead,
                size,
                grid,
                source,
                report,
                router.period(),
                withoutFarEnds,
                nodes,
                making.items,
                clock,
                parts);
    }

    @Override
    public void close() {
        collector.close();
    }

    /** The parts while they are being made. */
    private final class Making {
        private final LongFunction<String> describeItem;
        private final @Nullable IdOrder order;
        private final Kinds kinds;
        private final boolean makesPairs = needs.has(Part.GRAPH) || needs.has(Part.SHARES);
        private final boolean logsItems = needs.has(Part.ITEMS) || needs.has(Part.SHARES);
        private ItemReport items = ItemReport.NONE;
        private @Nullable ItemLog log;
        private @Nullable Occasions occasions;

        Making(TieSource source, ScanReport report, DenseIds nodes) {
            boolean hasKinds = !input.controlFor().isEmpty();
            this.describeItem = item -> source.describeItem(ContactReader.wholeItem(item));
            this.order =
                    hasKinds || needs.has(Part.SHARES) || needs.has(Part.OCCASIONS) ? new IdOrder(nodes, job) : null;
            this.kinds = hasKinds ? report.kinds().finish(nodes, requireNonNull(order), source) : Kinds.NONE;
        }

        /** With {@code within}, the contacts of the graph are the meetings, so those have to be found first. */
        void meet(Meetings meetings) {
            occasions = needs.has(Part.OCCASIONS) ? stays(meetings.visits()) : null;
            if (makesPairs) {
                MeetingLog found = logsItems ? meetings.newLog(needs.has(Part.SHARES) ? kinds : Kinds.NONE) : null;
                items = meetings.pairUp(wantedWindows(), needs.has(Part.RELATIONSHIPS), found, describeItem);
                log = found;
            }
        }

        private Occasions stays(Visits visits) {
            StayFinder finder = new StayFinder(
                    visits,
                    ContactReader::wholeItem,
                    kinds,
                    input.rules().maxGroupSize(),
                    needs.has(Part.RELATIONSHIPS) && !makesPairs,
                    job);
            return Occasions.ofStays(finder, requireNonNull(order), kinds, job);
        }

        Scan.Parts finish(Contacts contacts, long lastWindowOfShares) {
            boolean throughItems = input.rules().throughItems();
            if (needs.has(Part.OCCASIONS) && throughItems) {
                try (WindowVisits visits = contacts.visits()) {
                    occasions = stays(visits);
                }
            } else if (needs.has(Part.OCCASIONS) && !input.hasItems()) {
                occasions = Occasions.ofTies(contacts.walk(), requireNonNull(order), kinds, job);
            }
            if (!makesPairs && input.hasItems()) {
                contacts.release();
                return new Scan.Parts(null, Double.NEGATIVE_INFINITY, null, null, null, occasions);
            }
            log = logsItems && throughItems ? contacts.stayLog() : log;
            // The builder comes before the shares, because it refuses at once an item that is far too large.
            GraphBuilder builder = new GraphBuilder(contacts, needs.has(Part.SHARES) && kinds.areUsed(), describeItem);
            items = throughItems ? builder.items() : items;
            Shares shares = needs.has(Part.SHARES) ? shares(contacts, lastWindowOfShares) : null;
            TemporalGraph graph = needs.has(Part.GRAPH) ? needs.graph().apply(builder) : null;
            if (graph == null) {
                builder.finishWithoutGraph();
            }
            contacts.release();
            return new Scan.Parts(graph, builder.heaviestPair(), builder.evidence(), log, shares, occasions);
        }

        private Shares shares(Contacts contacts, long lastWindow) {
            Shares.Setting setting = new Shares.Setting(requireNonNull(order), kinds, input.rules(), lastWindow, job);
            if (log instanceof StayLog stays) {
                // Stays are fewer than visits that overlap, but do not tell which kind a node had in each window.
                return Shares.ofItems(
                        kinds.areUsed() ? contacts.walk() : stays.walk(),
                        contacts.items(),
                        contacts.itemWeights(),
                        setting);
            }
            return log instanceof MeetingLog meetings
                    ? Shares.ofMeetings(meetings.walk(contacts.axis()), setting)
                    : Shares.ofTies(contacts.walk(), setting);
        }
    }
}
