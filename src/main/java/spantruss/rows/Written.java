package spantruss.rows;

import java.util.List;

/** What a write changed, and how long it took. */
public record Written(
        long millis, long added, long removed, long relationshipsUpdated, long nodesUpdated, List<String> warnings) {
    /** All warnings of a call that mined this and then wrote it. */
    List<String> warningsAfter(SummaryRow mined) {
        return mined.withWarnings(warnings).warnings();
    }
}
