package spantruss.call;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.job.MemoryRefusedException;
import spantruss.rows.StoredRow;
import spantruss.rows.summary.DropRow;
import spantruss.rows.summary.ResultRow;
import spantruss.rows.summary.SummaryRow;
import spantruss.rows.summary.Written;
import spantruss.server.MemoryAccount;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.read.ResultReader;
import spantruss.store.session.WriteSession;
import spantruss.store.write.ResultContent;
import spantruss.store.write.ResultDropper;
import spantruss.store.write.ResultWriter;
import spantruss.store.write.WriteSettings;

/** The calls about stored results. */
public final class StorageCalls {
    private StorageCalls() {}

    public static Stream<StoredRow> stored(Call call, @Nullable String name) {
        return ResultReader.read(call.server(), Arguments.name("name", name), call.config(), call.job());
    }

    public static Stream<ResultRow> list(Call call) {
        return ResultNode.rows(call.server().tx()).stream();
    }

    public static Stream<DropRow> drop(Call call, @Nullable String name) {
        int batchSize = WriteSettings.batchSize(call.config());
        return Stream.of(changing(
                batchSize,
                new ResultDropper(call.server(), Arguments.name("name", name), batchSize, call.job())::drop));
    }

    /** Refuses at once, before any mining, a name that can be seen to be wrong. */
    static WriteSettings settings(Call call, ResultKind kind, InputSettings input) {
        WriteSettings settings = WriteSettings.of(call.config(), kind, input);
        settings.checkName(call.server().tx());
        return settings;
    }

    static Written write(
            Call call, WriteSettings settings, Scan scan, SummaryRow summary, Supplier<ResultContent> content) {
        if (scan.report().foundNothingReadable()) {
            throw new IllegalArgumentException("Not one time, or not one weight, could be read (skipped: "
                    + summary.skipped() + "), so the stored result was left as it is. "
                    + Objects.requireNonNullElse(
                            scan.report().invalidExample(), "Check timeProp, weightProperty and missingValues.")
                    + " To remove the result, call spantruss.drop.");
        }
        ResultWriter writer = new ResultWriter(call.server(), settings, content, summary.configuration(), call.job());
        Written written = changing(settings.batchSize(), writer::write);
        boolean groups = settings.kind() == ResultKind.GROUPS;
        // A scheduled write has no reader, so this line is all that shows of it.
        call.server()
                .log()
                .info(
                        "%s %s: %s %s from %s relationships, %s added, %s removed, %s %s updated, %s ms",
                        call.procedure(),
                        Refusals.show(settings.name()).replaceAll("\\p{Cntrl}", " "),
                        summary.trussCount(),
                        groups ? "groups" : "trusses",
                        summary.relationshipCount(),
                        written.added(),
                        written.removed(),
                        groups ? written.nodesUpdated() : written.relationshipsUpdated(),
                        groups ? "nodes" : "relationships",
                        summary.loadMillis() + summary.computeMillis() + written.millis());
        return written;
    }

    /** Runs changes to the database, and points to batchSize if they outgrow a transaction. */
    private static <T> T changing(int batchSize, Supplier<T> changes) {
        try {
            return changes.get();
        } catch (RuntimeException e) {
            MemoryRefusedException refused = MemoryAccount.refusalIn(e, 0);
            if (refused == null) {
                throw e;
            }
            throw refused.needing(
                    "Changing the stored result needs more memory",
                    batchSize == WriteSession.UNBATCHED
                            ? "Nothing was changed. Set batchSize, for example {batchSize: 10000}, to commit in parts."
                            : "Lower batchSize from " + batchSize + ", or read less with from, to or minK.");
        }
    }
}
