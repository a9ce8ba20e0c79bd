package spantruss.call;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import spantruss.config.Key;
import spantruss.input.Needs;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.community.CommunityMiner;
import spantruss.mining.maximal.Algorithm;
import spantruss.peeling.Trusses;
import spantruss.rows.EstimateRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.format.ResultKind;
import spantruss.store.truss.TrussContent;
import spantruss.store.write.WriteSettings;

/** The calls that mine all maximal span-trusses or all maximal communities: as rows, as a summary, or to be stored. */
public final class MiningCalls {
    private final Call call;
    private final ResultKind kind;
    private final InputLoader loader;
    private final Function<MiningTask, List<SpanTruss>> miner;

    public MiningCalls(Call call, ResultKind kind, InputArguments arguments) {
        this.call = call;
        this.kind = kind;
        this.miner = kind == ResultKind.MAXIMAL ? algorithm(call)::mine : CommunityMiner::mine;
        this.loader = new InputLoader(call, arguments);
    }

    public Stream<TrussRow> rows() {
        MiningRequest request = request(call.yieldedDetail());
        LoadedInput loaded = load(request);
        return loaded.rows(miner.apply(loaded.task(request)).stream());
    }

    public Stream<SummaryRow> stats() {
        MiningRequest request = request(ResultDetail.COUNTS);
        LoadedInput loaded = load(request);
        return Stream.of(loaded.summary(miner.apply(loaded.task(request))));
    }

    public Stream<EstimateRow> estimate() {
        // The request is made only to check minK and minWindows, so that the estimate refuses the same values as
        // mining.
        request(ResultDetail.COUNTS);
        return Stream.of(loader.estimate());
    }

    public Stream<WriteRow> write() {
        MiningRequest request = request(ResultDetail.EDGES);
        WriteSettings settings = StorageCalls.settings(call, kind, loader.input());
        LoadedInput loaded = load(request);
        List<SpanTruss> trusses = miner.apply(loaded.task(request));
        SummaryRow summary = loaded.summary(trusses).withWarnings(settings.warnings(call.config()));
        return Stream.of(WriteRow.of(
                summary,
                StorageCalls.write(
                        call,
                        settings,
                        loaded,
                        summary,
                        storedSettings ->
                                new TrussContent(trusses, loaded.scan(), settings, storedSettings, call.job()))));
    }

    private LoadedInput load(MiningRequest request) {
        return new LoadedInput(call, loader.load(Needs.graphFor(request.detail())));
    }

    private static Algorithm algorithm(Call call) {
        Algorithm algorithm = call.config().choice(Key.ALGORITHM, Algorithm.BOUNDED);
        call.config()
                .refuseIf(
                        algorithm != Algorithm.BOUNDED && call.cohesion() != Trusses.INSTANCE,
                        Key.ALGORITHM,
                        "the paper's algorithms are for trusses only. Remove it, or remove cohesion");
        return algorithm;
    }

    private MiningRequest request(ResultDetail detail) {
        return call.request(kind != ResultKind.MAXIMAL, detail);
    }
}
