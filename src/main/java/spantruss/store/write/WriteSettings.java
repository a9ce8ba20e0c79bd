package spantruss.store.write;

import java.util.List;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.job.Job;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultNode;
import spantruss.store.session.WriteSession;

/**
 * Where and how a result is stored.
 *
 * @param batchSize changes to a commit, or 0 for the caller's own transaction
 */
public record WriteSettings(String name, boolean linksMembers, int batchSize) {
    public static final String DEFAULT_NAME = "spanTruss";

    public static WriteSettings of(Config config) {
        return new WriteSettings(
                config.name(Key.WRITE_PROPERTY, DEFAULT_NAME), config.flag(Key.LINK_MEMBERS), batchSize(config));
    }

    public static int batchSize(Config config) {
        return config.optionalInt(Key.BATCH_SIZE, 1, WriteSession.UNBATCHED);
    }

    /** Refuses at once, before any mining, what can be seen to be wrong without a scan. */
    public void checkName(Transaction tx, List<String> inputProperties, Job job) {
        ResultNode.find(tx, name);
        new MarkOwnership(tx, Marks.of(name), job).checkNames(inputProperties);
    }
}
