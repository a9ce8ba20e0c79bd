package spantruss.call;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.job.MemoryRefusedException;
import spantruss.rows.DropRow;
import spantruss.rows.ResultRow;
import spantruss.rows.StoredRow;
import spantruss.server.MemoryAccount;
import spantruss.store.format.ResultNode;
import spantruss.store.read.ResultReader;
import spantruss.store.session.WriteSession;
import spantruss.store.write.ResultDropper;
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
                () -> ResultDropper.drop(call.server(), Arguments.name("name", name), batchSize, call.job())));
    }

    /** Runs changes to the database, and points to batchSize if they outgrow a transaction. */
    static <T> T changing(int batchSize, Supplier<T> changes) {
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
