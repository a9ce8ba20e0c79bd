package spantruss.rows;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** What one call read and found. */
public record SummaryRow(
        @Description(Columns.TRUSS_COUNT) long trussCount,
        @Description(Columns.MAX_K) long maxK,
        @Description(Columns.LONGEST_SPAN) long longestSpan,
        @Description(Columns.NODE_COUNT) long nodeCount,
        @Description(Columns.RELATIONSHIP_COUNT) long relationshipCount,
        @Description(Columns.WINDOW_COUNT) long windowCount,
        @Description(Columns.FIRST_TIME) @Nullable Object firstTime,
        @Description(Columns.LAST_TIME) @Nullable Object lastTime,
        @Description(Columns.SKIPPED) Map<String, Object> skipped,
        @Description(Columns.LOAD_MILLIS) long loadMillis,
        @Description(Columns.COMPUTE_MILLIS) long computeMillis,
        @Description(Columns.CONFIGURATION) Map<String, Object> configuration) {}
