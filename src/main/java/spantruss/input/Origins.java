package spantruss.input;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.graph.collect.TieFinder;
import spantruss.graph.items.ItemLog;
import spantruss.graph.items.ItemReport;
import spantruss.mining.occasion.Occasions;

/**
 * Leads from a result back to the ties and items that it was made from.
 *
 * @param tieFinder null unless the call needs relationships
 * @param itemLog null for direct ties, and for meetings unless the call needs items or shares
 */
public record Origins(
        ItemReport items,
        @Nullable TieFinder tieFinder,
        @Nullable ItemLog itemLog,
        OfOccasions ofOccasions) {
    /** Finds the ties behind occasions. */
    public interface OfOccasions {
        /** Visits the tie numbers behind some occasions of a node, each at least once. */
        void forEachTie(Occasions all, int node, int[] some, LongConsumer tieNumbers);
    }
}
