package spantruss.call;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.Scan;
import spantruss.job.MemoryRefusedException;
import spantruss.job.RefusalException;
import spantruss.peeling.Cores;
import spantruss.rows.ChangeRow;
import spantruss.rows.DropRow;
import spantruss.rows.ResultRow;
import spantruss.rows.StoredRow;
import spantruss.rows.SummaryRow;
import spantruss.rows.Written;
import spantruss.server.MemoryAccount;
import spantruss.store.format.Constraints;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.StoredSettings;
import spantruss.store.read.ChangeReader;
import spantruss.store.read.ResultReader;
import spantruss.store.session.WriteSession;
import spantruss.store.write.ResultContent;
import spantruss.store.write.ResultDropper;
import spantruss.store.write.ResultWriter;
import spantruss.store.write.WriteSettings;
import spantruss.time.parse.TimeReader;

/** The calls about stored results. */
public final class StorageCalls {
    private StorageCalls() {}

    public static Stream<StoredRow> stored(Call call, @Nullable String name) {
        return ResultReader.read(call.server(), Arguments.name("name", name), call.config(), call.job());
    }

    public static Stream<ChangeRow> changes(Call call, @Nullable String name) {
        Object since = call.config().raw(Key.SINCE);
        TimeReader reader = new TimeReader(true, ZoneOffset.UTC, null, null, null);
        if (since != null && !Boolean.TRUE.equals(TimeReader.isCalendarTime(since))) {
            throw Refusals.expected(
                    Key.SINCE,
                    since,
                    "a time, such as datetime() - duration('P7D') or an updatedAt from spantruss.list");
        }
        return new ChangeReader(call.server(), Arguments.name("name", name), call.job())
                .since(
                        since == null
                                ? null
                                : Arguments.time(Key.SINCE, since, reader).instant());
    }

    public static Stream<ResultRow> list(Call call) {
        List<ResultRow> rows = new ArrayList<>();
        ResultNode.forEach(
                call.server().tx(),
                result -> rows.add(new ResultRow(
                        result.name(),
                        result.isComplete(),
                        result.count(),
                        result.updatedAt(),
                        result.settings().configuration())));
        return rows.stream().sorted(Comparator.comparing(ResultRow::name));
    }

    public static Stream<DropRow> drop(Call call, @Nullable String name) {
        int batchSize = WriteSettings.batchSize(call.config());
        String result = Arguments.name("name", name);
        Constraints constraints = Constraints.of(call.server().tx());
        ResultDropper dropper = new ResultDropper(call.server(), result, batchSize, constraints, call.job());
        return Stream.of(explainingFailures(result, batchSize, constraints, dropper::drop));
    }

    /**
     * Reads the settings of a write, and checks its name now, so that a clash is reported before any time goes into
     * mining.
     */
    static WriteSettings settings(Call call, ResultKind kind, InputSettings input) {
        WriteSettings settings =
                WriteSettings.of(call.config(), kind, input, call.server().tx());
        settings.checkName(call.server().tx());
        return settings;
    }

    static Written write(
            Call call,
            WriteSettings settings,
            LoadedInput loaded,
            SummaryRow summary,
            Function<StoredSettings, ResultContent> content) {
        Scan scan = loaded.scan();
        if (scan.report().foundNothingReadable()) {
            throw new RefusalException("All of the input was skipped as missing or unreadable (skipped: "
                    + summary.skipped() + "), so the stored result was left as it is. "
                    + Objects.requireNonNullElse(
                            scan.report().invalidExample(),
                            "Check the spelling of the properties that it reads"
                                    + (scan.input().selection().isMaps()
                                            ? ", also where the maps are made."
                                            : ", and through and missingValues."))
                    + " To remove the result, call spantruss.drop.");
        }
        StoredSettings storedSettings = StoredSettings.of(
                scan, loaded.window(), call.cohesion() == Cores.INSTANCE, settings.keepHistory(), call.config());
        Constraints constraints = Constraints.of(call.server().tx());
        ResultWriter writer =
                new ResultWriter(call.server(), settings, () -> content.apply(storedSettings), constraints, call.job());
        Written written = explainingFailures(settings.name(), settings.batchSize(), constraints, writer::write);
        NodeKind kind = settings.kind().nodes();
        // No one sees the row that a scheduled write returns, so the log is the only record of what it did.
        call.server()
                .log()
                .info(
                        "%s %s: %s %s from %s relationships, %s added, %s removed, %s %s updated, %s ms",
                        call.procedure(),
                        Refusals.show(settings.name()).replaceAll("\\p{Cntrl}", " "),
                        summary.trussCount(),
                        kind.plural(),
                        summary.relationshipCount(),
                        written.added(),
                        written.removed(),
                        kind.marksNodes() ? written.nodesUpdated() : written.relationshipsUpdated(),
                        kind.marksNodes() ? "nodes" : "relationships",
                        summary.loadMillis() + summary.computeMillis() + written.millis());
        return written;
    }

    /**
     * Runs changes to the database. If they run out of memory or violate a constraint, the error is replaced with one
     * that says what to do.
     */
    private static <T> T explainingFailures(
            String result, int batchSize, Constraints constraints, Supplier<T> changes) {
        try {
            return changes.get();
        } catch (RuntimeException e) {
            MemoryRefusedException refused = MemoryAccount.refusalIn(e);
            if (refused == null) {
                throw constraints.explain(e, result);
            }
            throw refused.needing(
                    "Changing the stored result needs more memory",
                    batchSize == WriteSession.UNBATCHED
                            ? "Nothing was changed. Set batchSize, for example {batchSize: 10000}, to commit in parts, or give the server more memory."
                            : (batchSize > 1 ? "Lower batchSize from " + batchSize + ", or give" : "Give")
                                    + " the server more memory: the stored nodes of a result are read all at once.");
        }
    }
}
