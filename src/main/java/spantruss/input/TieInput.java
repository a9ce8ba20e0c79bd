package spantruss.input;

import static java.util.Objects.requireNonNull;

import java.util.stream.LongStream;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.Spans;
import spantruss.graph.WindowAxis;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.collect.TieFinder;
import spantruss.graph.items.ItemReport;
import spantruss.graph.items.ItemSharing;
import spantruss.job.Job;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.share.Shares;

/** Ties that join two nodes. */
final class TieInput implements Input {
    private final Contacts ties;
    private final GraphBuilder.OfTies builder;
    private final Kinds kinds;
    private final Job job;

    TieInput(Contacts ties, Kinds kinds, Job job) {
        this.ties = ties;
        this.builder = GraphBuilder.ofTies(ties);
        this.kinds = kinds;
        this.job = job;
    }

    @Override
    public LongStream windows() {
        return ties.windows();
    }

    @Override
    public ItemSharing sharing(boolean countsCopies) {
        return ItemSharing.NONE;
    }

    @Override
    public Occasions occasions(IdOrder nodes) {
        return Occasions.ofTies(ties.walk(), nodes, kinds, job);
    }

    @Override
    public Shares shares(Shares.Setting setting) {
        return Shares.ofTies(ties.walk(), setting);
    }

    @Override
    public GraphBuilder graphBuilder() {
        return builder;
    }

    @Override
    public Origins finish() {
        TieFinder finder = builder.finish();
        WindowAxis axis = ties.axis();
        Spans always = Spans.union(1, unused -> axis.window(0), unused -> axis.window(axis.size() - 1));
        return new Origins(ItemReport.NONE, finder, null, (all, node, some, tieNumbers) -> {
            for (int partner : all.partnersOf(some)) {
                requireNonNull(finder)
                        .forEachAmong(
                                new int[] {node, partner},
                                always,
                                contact ->
                                        tieNumbers.accept(finder.origin(contact).tieNumber()));
            }
        });
    }
}
