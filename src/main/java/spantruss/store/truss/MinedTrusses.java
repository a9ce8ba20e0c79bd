package spantruss.store.truss;

import java.util.List;
import spantruss.graph.evidence.Evidence;
import spantruss.input.Scan;
import spantruss.mining.SpanTruss;
import spantruss.store.format.ResultKind;

/** Trusses or communities, with the scan that they were mined from. */
record MinedTrusses(ResultKind kind, List<SpanTruss> trusses, Scan scan) {
    Evidence evidence() {
        return scan.builder().evidence();
    }
}
