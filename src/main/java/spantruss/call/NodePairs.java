package spantruss.call;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import spantruss.advice.PairWarnings;
import spantruss.graph.Spans;
import spantruss.input.Needs;
import spantruss.input.Needs.Part;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.pair.Networks;
import spantruss.mining.pair.Pair;
import spantruss.mining.pair.PairMiner;
import spantruss.mining.significance.PValues;
import spantruss.rows.PairRow;
import spantruss.rows.PairWriteRow;
import spantruss.rows.RowMaker;
import spantruss.rows.SummaryRow;
import spantruss.rows.Timeline;
import spantruss.rows.Written;
import spantruss.server.Column;
import spantruss.store.format.SetProperties;

/**
 * The pairs of one input. {@link #find} is the one way to them, for the procedures and for {@code suggest} alike.
 *
 * @param mayAllBeLuck whether it is known that no pair stands out, also among those that the keys left out
 */
record NodePairs(Scan scan, List<Pair> kept, Networks networks, Spans nonEmpty, boolean mayAllBeLuck, Job job)
        implements FoundSets<Pair, PairRow, SummaryRow, PairWriteRow> {

    /** Loads what the wanted columns need, and finds the pairs. */
    static NodePairs find(Function<Needs, Scan> load, Set<Column> wanted, RowFilter filter, Job job) {
        Scan scan = load.apply(Needs.of(Part.OCCASIONS)
                .and(Part.RELATIONSHIPS, wanted.contains(Column.RELATIONSHIPS))
                .and(Part.COPIES, wanted.contains(Column.WARNINGS)));
        PairMiner.Found found = PairMiner.mine(scan.occasions(), filter.ofPairs(scan), job);
        boolean mayAllBeLuck = !filter.mayHidePairs()
                && (found.pairs().isEmpty() || found.pairs().get(0).pValue() > PValues.STANDS_OUT);
        return new NodePairs(
                scan, found.pairs(), found.networks(), scan.occasions().windows(), mayAllBeLuck, job);
    }

    @Override
    public double pValue(Pair pair) {
        return pair.pValue();
    }

    @Override
    public Stream<PairRow> rows(Call call) {
        RowMaker maker = new RowMaker(call.server(), scan.periodWithoutFarEnds(), call.job());
        return kept.stream()
                .map(pair -> maker.row(pair, networks.of(pair), scan, nonEmpty))
                .flatMap(Optional::stream);
    }

    @Override
    public SummaryRow summary(LoadedInput loaded) {
        return loaded.summary(
                kept.size(),
                0,
                mostWindows(),
                () -> loaded.call().server().yielded().has(Column.WARNINGS)
                        ? new PairWarnings(loaded.shapeWarnings(), mayAllBeLuck).all()
                        : List.of());
    }

    /** A pair has no more windows than occasions together, which spares looking up those of nearly all. */
    private long mostWindows() {
        long most = 0;
        for (int i = 0; i < kept.size(); i++) {
            job.checkpoint(i);
            most = kept.get(i).together() > most
                    ? Math.max(most, kept.get(i).episodes().windowCount())
                    : most;
        }
        return most;
    }

    @Override
    public SummaryRow statsRow(SummaryRow summary) {
        return summary;
    }

    @Override
    public PairWriteRow writeRow(SummaryRow summary, Written written) {
        return PairWriteRow.of(summary, written);
    }

    @Override
    public Map<String, Object> properties(Pair pair) {
        return SetProperties.of(
                pair,
                networks.of(pair),
                scan,
                Timeline.activity(pair.episodes(), scan.periodWithoutFarEnds(), nonEmpty));
    }
}
