package spantruss.input;

import java.util.stream.LongStream;
import spantruss.graph.IdOrder;
import spantruss.graph.collect.GraphBuilder;
import spantruss.graph.items.ItemSharing;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.share.Shares;

/**
 * A call's contacts in one of their three forms: direct ties, stays at items, or meetings at items. Each form offers
 * the same parts. Making a part may use up what the earlier ones need, so ask for them in the order of the methods here.
 */
sealed interface Input permits TieInput, StayInput, MeetingInput {
    /** The windows in which a contact begins or ends, in no order. */
    LongStream windows();

    ItemSharing sharing(boolean countsCopies);

    Occasions occasions(IdOrder nodes);

    Shares shares(Shares.Setting setting);

    GraphBuilder graphBuilder();

    /** Frees the contacts, and keeps what is needed to make rows. */
    Origins finish();
}
