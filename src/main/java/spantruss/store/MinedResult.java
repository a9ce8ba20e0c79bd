package spantruss.store;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import spantruss.config.Input;
import spantruss.graph.Evidence;
import spantruss.load.Extent;
import spantruss.load.Rereader;
import spantruss.mining.SpanTruss;
import spantruss.rows.Outline;

/**
 * A result on its way into the database.
 *
 * @param types those of the relationships that were read
 */
public record MinedResult(
        Kind kind,
        List<SpanTruss> trusses,
        Function<SpanTruss, Outline> outline,
        Evidence evidence,
        Supplier<Rereader> rereaders,
        Set<String> types,
        Input input,
        Extent extent,
        Map<String, Object> configuration) {}
