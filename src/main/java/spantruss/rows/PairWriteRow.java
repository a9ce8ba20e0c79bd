package spantruss.rows;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;

/** What one call for pairs read, found and stored. */
public record PairWriteRow(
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
        @Description(ColumnHelp.WARNINGS) List<String> warnings,
        @Description(ColumnHelp.WRITE_MILLIS) long writeMillis,
        @Description(ColumnHelp.TRUSSES_ADDED) long trussesAdded,
        @Description(ColumnHelp.TRUSSES_REMOVED) long trussesRemoved,
        @Description(ColumnHelp.RELATIONSHIPS_UPDATED) long relationshipsUpdated,
        @Description(ColumnHelp.NODES_UPDATED) long nodesUpdated) {

    public static PairWriteRow of(SummaryRow mined, Written written) {
        return new PairWriteRow(
                mined.trussCount(),
                mined.maxK(),
                mined.longestSpan(),
                mined.nodeCount(),
                mined.relationshipCount(),
                mined.windowCount(),
                mined.firstTime(),
                mined.lastTime(),
                mined.skipped(),
                mined.loadMillis(),
                mined.computeMillis(),
                mined.configuration(),
                mined.period(),
                written.warningsAfter(mined),
                written.millis(),
                written.added(),
                written.removed(),
                written.relationshipsUpdated(),
                written.nodesUpdated());
    }
}
