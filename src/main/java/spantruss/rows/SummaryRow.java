package spantruss.rows;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** What one call read and found. */
public record SummaryRow(
        @Description(ColumnHelp.TRUSS_COUNT) long trussCount,
        @Description(ColumnHelp.MAX_K) long maxK,
        @Description(ColumnHelp.LONGEST_SPAN) long longestSpan,
        @Description(ColumnHelp.NODE_COUNT) long nodeCount,
        @Description(ColumnHelp.RELATIONSHIP_COUNT) long relationshipCount,
        @Description(ColumnHelp.WINDOW_COUNT) long windowCount,
        @Description(ColumnHelp.FIRST_TIME) @Nullable Object firstTime,
        @Description(ColumnHelp.LAST_TIME) @Nullable Object lastTime,
        @Description(ColumnHelp.SKIPPED) Map<String, Object> skipped,
        @Description(ColumnHelp.LOAD_MILLIS) long loadMillis,
        @Description(ColumnHelp.COMPUTE_MILLIS) long computeMillis,
        @Description(ColumnHelp.CONFIGURATION) Map<String, Object> configuration,
        @Description(ColumnHelp.PERIOD) @Nullable String period,
        @Description(ColumnHelp.WARNINGS) List<String> warnings) {

    public SummaryRow withWarnings(List<String> more) {
        return new SummaryRow(
                trussCount,
                maxK,
                longestSpan,
                nodeCount,
                relationshipCount,
                windowCount,
                firstTime,
                lastTime,
                skipped,
                loadMillis,
                computeMillis,
                configuration,
                period,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
