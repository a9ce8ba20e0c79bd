package spantruss.graph.collect;

import static java.util.Objects.requireNonNull;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.graph.Kinds;
import spantruss.graph.items.ItemCensus;
import spantruss.graph.items.StayIndex;
import spantruss.graph.items.Stays;

/**
 * All that is known of a call's items, in which an edge means that two nodes are at the same item in the same window.
 *
 * @param ties the visits with their tie numbers, or null unless those were kept
 */
public record SharedItems(
        Contacts visits,
        Stays stays,
        ItemCensus census,
        StayIndex index,
        @Nullable TieTable ties) {
    /** Takes over the collected visits, and frees them. */
    public static SharedItems of(Contacts visits, Kinds kinds) {
        TieTable ties = visits.buffer.keepsTieNumbers() ? new TieTable(visits.buffer) : null;
        Stays stays = new StayCollector(visits, kinds).collect(ties);
        return new SharedItems(
                visits,
                stays,
                new ItemCensus(stays, visits.rules, visits.job),
                new StayIndex(stays, visits.nodes().size(), visits.job),
                ties);
    }

    /** Leads from edges back to their ties. It is null unless tie numbers were kept. */
    public @Nullable TieFinder tieFinder() {
        return ties == null ? null : new TieFinder(ties, visits.nodes(), visits.axis(), this, visits.job);
    }

    /** Visits the tie numbers of the visits that make up a stay. */
    public void forEachTieOf(int stay, LongConsumer tieNumbers) {
        TieTable table = requireNonNull(ties, "the call did not keep tie numbers");
        table.forKey(
                Pairs.of(stays.item(stay), stays.node(stay)),
                stays.first(stay),
                stays.last(stay),
                contact -> tieNumbers.accept(table.contact(contact).tieNumber()));
    }
}
