package spantruss.store.write;

import spantruss.store.format.ResultNode;
import spantruss.store.session.WriteSession;

/** A mined result as {@link ResultWriter} needs it. Trusses have one implementation, and sets another. */
public interface ResultContent {
    ResultNode.Contents contents();

    /**
     * Compares the mined result with the stored one, without changing anything. Throws if a user's own value is under
     * one of the property names that the write would set. A batched write calls this again whenever it has released the
     * result's lock and taken it again, since another writer may have changed the result meanwhile.
     */
    WritePlan plan(WriteSession session, StoredResult stored, StoredHistory history);
}
