package spantruss.call;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.mining.MiningRequest;
import spantruss.mining.MiningTask;
import spantruss.mining.ResultDetail;
import spantruss.mining.SpanTruss;
import spantruss.mining.community.CommunityMiner;
import spantruss.mining.maximal.Algorithm;
import spantruss.rows.EstimateRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.format.ResultKind;
import spantruss.store.truss.TrussContent;
import spantruss.store.write.ResultContent;
import spantruss.store.write.ResultWriter;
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
        this.miner = kind == ResultKind.MAXIMAL
                ? call.config().choice(Key.ALGORITHM, Algorithm.BOUNDED)::mine
                : CommunityMiner::mine;
        this.loader = new InputLoader(call, arguments);
    }

    public Stream<TrussRow> rows() {
        MiningRequest request = request(call.yieldedDetail());
        LoadedInput loaded = loader.load(request.detail());
        return loaded.rows(miner.apply(loaded.task(request)).stream());
    }

    public Stream<SummaryRow> stats() {
        MiningRequest request = request(ResultDetail.COUNTS);
        LoadedInput loaded = loader.load(request.detail());
        return Stream.of(loaded.summary(miner.apply(loaded.task(request))));
    }

    public Stream<EstimateRow> estimate() {
        request(ResultDetail.COUNTS); // only to refuse what mining would
        return Stream.of(loader.estimate());
    }

    public Stream<WriteRow> write() {
        MiningRequest request = request(ResultDetail.EDGES);
        WriteSettings settings = WriteSettings.of(call.config());
        settings.checkName(call.server().tx(), loader.input().properties(), call.job());
        LoadedInput loaded = loader.load(request.detail());
        List<SpanTruss> trusses = miner.apply(loaded.task(request));
        SummaryRow summary = loaded.summary(trusses);
        long began = System.nanoTime();
        ResultContent content = new TrussContent(kind, trusses, loaded.scan(), settings, call.job());
        ResultWriter.Changes changes = StorageCalls.changing(
                settings.batchSize(),
                () -> ResultWriter.write(call.server(), settings, content, summary.configuration(), call.job()));
        WriteRow row =
                WriteRow.of(summary, Call.millisSince(began), changes.added(), changes.removed(), changes.updated());
        log(settings.name(), row);
        return Stream.of(row);
    }

    private MiningRequest request(ResultDetail detail) {
        return call.request(kind == ResultKind.MAXIMAL ? 2 : 3, detail);
    }

    // A scheduled write has no reader, so this line is all that shows of it.
    private void log(String name, WriteRow row) {
        call.server()
                .log()
                .info(
                        "%s %s: %s trusses from %s relationships, %s added, %s removed, %s relationships updated, %s ms",
                        call.procedure(),
                        Refusals.show(name).replaceAll("\\p{Cntrl}", " "),
                        row.trussCount(),
                        row.relationshipCount(),
                        row.trussesAdded(),
                        row.trussesRemoved(),
                        row.relationshipsUpdated(),
                        row.loadMillis() + row.computeMillis() + row.writeMillis());
    }
}
