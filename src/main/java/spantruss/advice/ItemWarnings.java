package spantruss.advice;

import java.util.Locale;
import java.util.Optional;
import spantruss.config.CypherText;
import spantruss.graph.items.ItemSharing;
import spantruss.input.Scan;

/** Warns when the items are not what the search takes them for: things that nodes share, each by a choice of its own. */
public final class ItemWarnings {
    private ItemWarnings() {}

    /** Why items gave no pair of nodes at all. */
    static Optional<String> ofNoPairs(Scan scan) {
        if (scan.items().itemCount() == 0 || scan.items().busiest().allPairs() > 0) {
            return Optional.empty();
        }
        if (!scan.sharing().isAnyShared()) {
            return Optional.of(
                    "No item is shared: each has only one node, so no window can tie two together."
                            + " If the data has only the winners, load the other bidders too, or make something that they share the item, such as the buyer.");
        }
        return scan.input().within() == null
                ? Optional.of("Items are shared, but never in the same window. Take a longer window.")
                : Optional.of("Items are shared, but no two nodes were at one within "
                        + CypherText.literal(
                                scan.input().within(scan.timing().reader()).spelling())
                        + " of each other, whatever the window. Set a longer within, or leave it out.");
    }

    /** It needs a scan whose copies were counted. */
    public static Optional<String> ofCopies(Scan scan) {
        ItemSharing sharing = scan.sharing();
        return sharing.hasManyCopies()
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "Many items have exactly the same nodes as another in their window: %,d of %,d sets of nodes are at several."
                                + " They may be lots or copies, and each counts as evidence of its own, so luck can look like a ring."
                                + " If so, make their parent the item, such as the tender.",
                        sharing.copied(),
                        sharing.lineUps()))
                : Optional.empty();
    }
}
