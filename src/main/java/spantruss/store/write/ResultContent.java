package spantruss.store.write;

import java.util.stream.LongStream;
import spantruss.store.format.ResultNode;
import spantruss.store.session.WriteSession;

/** What a write stores. Every kind of result enters the store through this. */
public interface ResultContent {
    ResultNode.Contents contents();

    /** Reads what is stored, under the result's lock, and refuses before anything has changed. It may be asked again. */
    Plan plan(WriteSession session, ResultNode header);

    /** How to get from what is stored to the new content. */
    interface Plan {
        int newIdCount();

        LongStream storedIds();

        ResultWriter.Changes apply(long firstNewId);
    }
}
