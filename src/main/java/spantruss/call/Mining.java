package spantruss.call;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.mining.Algorithm;
import spantruss.mining.CommunityMiner;
import spantruss.mining.Detail;
import spantruss.mining.Mine;
import spantruss.mining.Request;
import spantruss.mining.SpanTruss;
import spantruss.rows.EstimateRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.TrussRow;
import spantruss.rows.WriteRow;
import spantruss.store.Destination;
import spantruss.store.Kind;
import spantruss.store.MinedResult;
import spantruss.store.ResultWriter;

/** The calls that mine all maximal span-trusses or all maximal communities: as rows, as a summary, or to be stored. */
public final class Mining {
    private final Call call;
    private final Kind kind;
    private final Loader loader;
    private final Function<Mine, List<SpanTruss>> miner;

    public Mining(Call call, Kind kind, Subject subject) {
        this.call = call;
        this.kind = kind;
        this.miner = kind == Kind.MAXIMAL
                ? call.config().choice(Key.ALGORITHM, Algorithm.BOUNDED)::mine
                : CommunityMiner::mine;
        this.loader = new Loader(call, subject);
    }

    public Stream<TrussRow> rows() {
        Request request = request(call.yieldedDetail());
        Loaded loaded = loader.load(request.detail());
        return loaded.rows(miner.apply(loaded.mine(request)).stream());
    }

    public Stream<SummaryRow> stats() {
        Request request = request(Detail.COUNTS);
        Loaded loaded = loader.load(request.detail());
        return Stream.of(loaded.summary(miner.apply(loaded.mine(request))));
    }

    public Stream<EstimateRow> estimate() {
        request(Detail.COUNTS); // only to refuse what mining would
        return Stream.of(loader.estimate());
    }

    public Stream<WriteRow> write() {
        Request request = request(Detail.EDGES);
        Destination destination = Destination.of(call.config());
        destination.checkName(call.server().tx(), loader.input().properties(), call.job());
        Loaded loaded = loader.load(request.detail());
        List<SpanTruss> trusses = miner.apply(loaded.mine(request));
        SummaryRow summary = loaded.summary(trusses);
        long began = System.nanoTime();
        Set<String> types = loader.types();
        MinedResult result = new MinedResult(
                kind,
                trusses,
                loaded::outline,
                loaded.builder().evidence(),
                () -> loader.rereader(loaded.extent(), types),
                types,
                loader.input(),
                loaded.extent(),
                summary.configuration());
        ResultWriter.Changes changes = Storage.changing(
                destination.batchSize(), () -> ResultWriter.write(call.server(), destination, result, call.job()));
        WriteRow row = WriteRow.of(
                summary,
                Call.millisSince(began),
                changes.trussesAdded(),
                changes.trussesRemoved(),
                changes.relationshipsUpdated());
        log(destination.name(), row);
        return Stream.of(row);
    }

    private Request request(Detail detail) {
        return call.request(kind == Kind.MAXIMAL ? 2 : 3, detail);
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
