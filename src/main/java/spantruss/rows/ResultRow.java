package spantruss.rows;

import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** One stored result. */
public record ResultRow(
        @Description(ColumnHelp.NAME) String name,

        @Description("False while a batched write or drop runs, or after one broke off.")
        boolean complete,

        @Description(ColumnHelp.TRUSS_COUNT) long trussCount,

        @Description("When the last write finished.") @Nullable
        ZonedDateTime updatedAt,

        @Description(ColumnHelp.CONFIGURATION) Map<String, Object> configuration) {}
