package spantruss.store.write;

import java.util.Map;
import spantruss.job.Job;
import spantruss.server.Server;
import spantruss.store.format.ResultNode;
import spantruss.store.session.ResultLock;
import spantruss.store.session.WriteSession;

/** Replaces a stored result: takes its lock, reserves ids, has the content change what differs, and marks it complete. */
public final class ResultWriter {
    private ResultWriter() {}

    public static Changes write(
            Server server, WriteSettings settings, ResultContent content, Map<String, Object> configuration, Job job) {
        ResultNode.Contents contents = content.contents();
        try (WriteSession session = WriteSession.open(server, settings.name(), settings.batchSize(), job)) {
            Reservation ids = new Reservation(0, -1);
            ResultNode header;
            ResultContent.Plan plan;
            boolean lockWasGivenUp;
            do {
                job.begin("waiting for the result's lock", 1);
                header =
                        session.lock(tx -> ResultLock.lockOrMake(tx, server.db().databaseName(), settings.name()));
                plan = content.plan(session, header);
                lockWasGivenUp = false;
                if (!header.hasAnnounced(contents.memberTypes()) || !ids.serves(plan, header)) {
                    ids = new Reservation(header.nextId(), header.nextId() + plan.newIdCount());
                    header.announce(contents.memberTypes(), ids.end());
                    lockWasGivenUp = session.publish();
                }
            } while (lockWasGivenUp);
            Changes changes = plan.apply(ids.first());
            ResultNode locked = header;
            session.finish(() -> locked.complete(contents, configuration));
            return changes;
        }
    }

    /** What a write changed: stored nodes added and removed, and relationships updated. */
    public record Changes(long added, long removed, long updated) {}

    private record Reservation(long first, long end) {
        // Another writer's announcement does not undo this one's, so two writers cannot keep each other from starting.
        boolean serves(ResultContent.Plan plan, ResultNode header) {
            return first + plan.newIdCount() <= end
                    && end <= header.nextId()
                    && plan.storedIds().noneMatch(id -> id >= first && id < end);
        }
    }
}
