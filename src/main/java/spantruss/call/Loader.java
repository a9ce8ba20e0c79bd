package spantruss.call;

import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.config.Arguments;
import spantruss.config.Input;
import spantruss.config.Refusals;
import spantruss.config.Timing;
import spantruss.graph.ContactCollector;
import spantruss.graph.GraphBuilder;
import spantruss.job.Bytes;
import spantruss.job.MemoryRefusedException;
import spantruss.load.Census;
import spantruss.load.ContactReader;
import spantruss.load.Extent;
import spantruss.load.Ids;
import spantruss.load.RelationshipSource;
import spantruss.load.Rereader;
import spantruss.load.ScanReport;
import spantruss.load.Windowing;
import spantruss.mining.Detail;
import spantruss.rows.EstimateRow;
import spantruss.time.Grid;
import spantruss.time.WindowSize;

/** Checks a call's input arguments, and streams the relationships that they name into memory. */
final class Loader {
    private final Call call;
    private final Input input;
    private final Timing timing;
    private final Grid grid;
    private final RelationshipSource source;

    Loader(Call call, Subject subject) {
        this.call = call;
        this.input = Input.of(subject.relType(), subject.timeProp(), call.config());
        WindowSize size = Arguments.window("window", subject.window());
        call.config().resolve("window", size.spelling());
        this.timing = Timing.of(call.config(), size instanceof WindowSize.Calendar);
        this.grid = timing.grid(size);
        this.source = RelationshipSource.of(call.server().tx(), input, call.job());
    }

    /** Names an item in the error about a hub. */
    static LongFunction<String> itemNames(Call call) {
        return id -> {
            Node item = Ids.node(call.server().tx(), id);
            return item == null ? "a deleted node" : Refusals.show(item) + " " + Refusals.show(item.getAllProperties());
        };
    }

    Input input() {
        return input;
    }

    Set<String> types() {
        return source.types();
    }

    long windowAt(String argument, @Nullable Object time) {
        return Arguments.windowAt(argument, time, timing.reader(), grid);
    }

    Rereader rereader(Extent extent, Set<String> types) {
        return new Rereader(input, timing, grid, extent, types, call.job());
    }

    Loaded load(Detail detail) {
        return load(detail, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Keeps only the contacts that touch these windows. The report and the extent still cover all. */
    Loaded load(Detail detail, long firstWindow, long lastWindow) {
        try {
            return collect(detail == Detail.EDGES, firstWindow, lastWindow);
        } catch (TooLarge tooLarge) {
            // What was loaded is garbage by now, and counting the rest takes little memory.
            call.server().memory().close();
            Census census = new Census(input.rules(), call.job());
            count(census);
            throw tooLarge.refusal.needing(
                    "This call needs " + census.bytes(detail == Detail.EDGES).readable());
        }
    }

    private Loaded collect(boolean keepsSources, long firstWindow, long lastWindow) {
        long began = System.nanoTime();
        ContactCollector collector = new ContactCollector(input.rules(), keepsSources, call.job());
        Windowing windowing = new Windowing(grid, (id, node, other, first, last, weight) -> {
            if (first <= lastWindow && last >= firstWindow) {
                collector.add(id, node, other, first, last, weight);
            }
        });
        ScanReport report;
        try {
            report = new ContactReader(input, timing, windowing, call.job()).readAll(source);
        } catch (MemoryRefusedException e) {
            throw input.through() == null && lastWindow == Long.MAX_VALUE ? new TooLarge(e) : e;
        }
        long loadMillis = Call.millisSince(began);
        long scanEnded = System.nanoTime();
        GraphBuilder builder = collector.finish(windowing.extent().lastWindow(), itemNames(call));
        return new Loaded(
                call, input, grid, builder, report, windowing.extent(), collector.nodeCount(), loadMillis, scanEnded);
    }

    EstimateRow estimate() {
        Census census = new Census(input.rules(), call.job());
        long relationships = count(census).relationshipCount();
        Census.Range bytes = census.bytes(false);
        return new EstimateRow(
                relationships,
                bytes.least(),
                bytes.most(),
                bytes.readable() + "; up to "
                        + Bytes.readable(census.bytes(true).most()) + " to yield relationships, plus the rows");
    }

    private ScanReport count(Census census) {
        Windowing windowing = new Windowing(grid, census);
        ScanReport report = new ContactReader(input, timing, windowing, call.job()).readAll(source);
        census.finish(windowing.extent());
        return report;
    }

    /** Carries a refusal out of the frames that hold the half-loaded graph. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final MemoryRefusedException refusal;

        TooLarge(MemoryRefusedException refusal) {
            this.refusal = refusal;
        }
    }
}
