package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.function.LongFunction;
import java.util.function.Supplier;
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
import spantruss.graph.items.ItemSharing;
import spantruss.input.Needs.Part;
import spantruss.input.meeting.Meetings;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.share.Shares;
import spantruss.time.Grid;
import spantruss.time.WindowSize;

/**
 * Takes the contacts of one reading, and makes a {@link Scan} with the parts that the call needs. It builds
 * once, and refuses further use.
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
        IdOrder order = needs.has(Part.SHARES)
                        || needs.has(Part.OCCASIONS)
                        || !input.controlFor().isEmpty()
                ? new IdOrder(nodes, job)
                : null;
        Kinds kinds =
                input.controlFor().isEmpty() ? Kinds.NONE : report.kinds().finish(nodes, requireNonNull(order), source);
        // Only the test for luck and the shares tell kinds apart. Otherwise they are read just to check their names.
        Input form = input(needs.has(Part.SHARES) || needs.has(Part.OCCASIONS) ? kinds : Kinds.NONE, source);
        ReadPeriod withoutFarEnds =
                new FarFutureEnds(router.period(), report, asRead.reader()).periodWithout(form.windows(), grid);

        ItemSharing sharing = form.sharing(needs.has(Part.COPIES));
        Occasions occasions = needs.has(Part.OCCASIONS) ? form.occasions(requireNonNull(order)) : null;
        Shares shares = needs.has(Part.SHARES)
                ? form.shares(new Shares.Setting(
                        requireNonNull(order),
                        kinds,
                        input.rules(),
                        withoutFarEnds.lastWindow(),
                        needs.crowdSize(),
                        job))
                : null;
        GraphBuilder builder = needs.has(Part.GRAPH) ? form.graphBuilder() : null;
        TemporalGraph graph = builder == null ? null : needs.graph().apply(builder);
        double heaviestPair = builder == null ? Double.NEGATIVE_INFINITY : builder.heaviestPair();
        Scan.Parts parts = new Scan.Parts(graph, heaviestPair, shares, occasions, sharing, form.finish());
        return new Scan(
                input, asRead, size, grid, source, report, router.period(), withoutFarEnds, nodes, clock, parts);
    }

    private Input input(Kinds kinds, TieSource source) {
        LongFunction<String> describeItem = item -> source.describeItem(ContactReader.wholeItem(item));
        Supplier<Contacts> contacts = () -> collector.finish(router.period().lastWindow());
        Meetings meetings = router.meetings();
        if (meetings != null) {
            return new MeetingInput(
                    meetings,
                    new MeetingInput.Collection(wantedWindows(), contacts),
                    needs,
                    kinds,
                    input.rules(),
                    describeItem,
                    job);
        }
        return input.hasItems()
                ? new StayInput(contacts.get(), kinds, input.rules(), describeItem, job)
                : new TieInput(contacts.get(), kinds, job);
    }

    @Override
    public void close() {
        collector.close();
    }
}
