package spantruss.suggest;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.NullLog;
import org.neo4j.procedure.StatusDetailsAccessor;
import spantruss.call.Call;
import spantruss.server.MemoryAccount;
import spantruss.server.Server;
import spantruss.server.StatusLine;
import spantruss.server.YieldedColumns;
import spantruss.support.Database;

class SuggesterTest {
    @Test
    void aDefectInsideATrialIsNotTakenForAModelThatDoesNotFit() {
        Database db = Database.empty();
        db.clique(0, 3, 1, 2, 3);
        IllegalArgumentException defect = new IllegalArgumentException("a defect");
        StatusDetailsAccessor status = mock(StatusDetailsAccessor.class);
        doThrow(defect).when(status).setStatusDetails(contains("cutting windows"));

        try (Transaction tx = db.begin()) {
            Server server = new Server(
                    tx,
                    db.service(),
                    NullLog.getInstance(),
                    () -> {},
                    mock(MemoryAccount.class),
                    new StatusLine(status),
                    mock(YieldedColumns.class),
                    null);

            assertThatThrownBy(() -> Call.run(
                            server, "spantruss.suggest", Map.of(), Set.of(), call -> new Suggester(call).rows()))
                    .isSameAs(defect);
        }
    }
}
