package spantruss.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.rows.Written;
import spantruss.server.Server;
import spantruss.store.format.Constraints;
import spantruss.store.format.MemberLabels;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.history.WriteTime;
import spantruss.store.session.ResultLock;
import spantruss.store.session.Tally;
import spantruss.store.session.UnfinishedCommits;
import spantruss.store.session.WriteSession;

/**
 * Replaces a stored result with a newly mined one, changing only what differs.
 *
 * <p>Under the result's lock it reads what is stored and makes a {@link WritePlan}. Before changing anything else, it
 * <em>announces</em> the write: it records on the result node that the result is incomplete, which ids it will use, and
 * where it will put marks. It then applies the plan, and as its last step records that the result is complete. So if a
 * batched write breaks off at any point, readers refuse the result, and the next write or drop can find all that was
 * left.
 *
 * <p>Even a write that changes nothing reads all stored nodes of the result, and scans once for its marks.
 */
public final class ResultWriter {
    private final Server server;
    private final WriteSettings settings;
    private final ResultContent content;
    private final Constraints constraints;
    private final Job job;
    private final long began = System.nanoTime();
    private long firstNewId;
    private long endOfNewIds = -1;

    public ResultWriter(
            Server server, WriteSettings settings, Supplier<ResultContent> content, Constraints constraints, Job job) {
        this.server = server;
        this.settings = settings;
        this.content = content.get();
        this.constraints = constraints;
        this.job = job;
    }

    public Written write() {
        try (WriteSession session = WriteSession.open(server, settings.name(), settings.batchSize(), job)) {
            Written written = null;
            while (written == null) {
                job.begin("waiting for the result's lock", 1);
                ResultNode resultNode =
                        session.lock(tx -> ResultLock.lockOrMake(tx, server.db().databaseName(), settings.name()));
                written = job.attempt(() -> Optional.ofNullable(attempt(session, resultNode)))
                        .orElse(null);
            }
            return written;
        }
    }

    /**
     * Tries the write once. Returns null if a batched write has just committed its announcement on the result node.
     * That commit released the lock, so the caller has to lock the result and try again.
     */
    private @Nullable Written attempt(WriteSession session, ResultNode resultNode) {
        ResultNode.Contents contents = content.contents();
        settings.checkName(session.home());
        settings.checkHistory(resultNode);
        StoredResult stored = new StoredResult(session.home(), settings.name(), settings.keepHistory(), job);
        new RoleCheck(stored, server.role()).checkNamesAndNodes();
        StoredHistory history = new StoredHistory(stored, settings.storesPValue(), job);
        WritePlan plan = content.plan(session, stored, history);
        List<ResultRemover> otherKinds = NodeKind.OF_ROWS.stream()
                .filter(kind -> kind != contents.kind().nodes())
                .map(kind -> new ResultRemover(session, stored, kind, job))
                .toList();
        MemberLabels known = stored.memberLabels();
        MemberLabels labels = known == null ? plan.memberLabels() : known.and(plan.memberLabels());
        if (!plan.isEmpty() || !history.isUpToDate() || !otherKinds.stream().allMatch(ResultRemover::isEmpty)) {
            // If the labels of the old members are unknown, old marks may be on any node. If this write announced only
            // the new members' labels and then broke off, the next write would search only nodes with those labels, and
            // miss old marks. So in that case no labels are announced.
            MemberLabels announced = known == null || !contents.kind().nodes().marksNodes() ? null : labels;
            for (NodeKind kind : NodeKind.OF_ROWS) {
                stored.refuseIfRetiringIsBarred(
                        constraints, kind, kind == contents.kind().nodes() ? plan.ended() : stored.nodes(kind), job);
            }
            if (reserve(resultNode, stored, announced, plan.added()) && session.publish()) {
                return null;
            }
            history.apply(session);
            otherKinds.forEach(ResultRemover::replace);
            plan.apply(firstNewId);
        }
        List<String> warnings = new ArrayList<>(emptinessWarnings(resultNode, plan));
        if (stored.setsWithoutMembers() > 0) {
            warnings.add(stored.setsWithoutMembers() + " of the stored sets had lost all their members, and so ended."
                    + " Ids and verdicts follow the nodes, and not their names, so a set of nodes that were loaded again"
                    + " counts as new. Update your data, with MERGE, instead of deleting it and loading it afresh.");
        }
        Tally tally = session.finish((tx, last) -> {
            WriteTime time = stored.time();
            UnfinishedCommits.add(tx, server.db().databaseName(), resultNode, time.now());
            resultNode.complete(contents, labels, stored.nextId(), time.lastWrite(), time.now());
            stored.resultNodes().stream()
                    .filter(copy -> !copy.equals(resultNode))
                    .forEach(copy -> NodeRemover.remove(copy.node(), NodeKind.RESULT, false, last));
        });
        return new Written(
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began),
                plan.added(),
                plan.removed()
                        + otherKinds.stream()
                                .mapToLong(other -> other.nodes().size())
                                .sum(),
                tally.relationshipsUpdated(),
                tally.nodesUpdated(),
                warnings);
    }

    /**
     * Warns on the write that finds nothing where the last found something, and on the next that finds something. With
     * history no id is lost, so it warns only if there was no data: the queue would then be empty for the wrong reason.
     */
    private List<String> emptinessWarnings(ResultNode before, WritePlan plan) {
        NodeKind kind = settings.kind().nodes();
        if (settings.keepHistory() != null && content.contents().period().windowCount() == 0) {
            return List.of("No tie was read, so all " + kind.plural() + " count as gone. They return with their ids"
                    + " when they are found again. Check from and to, and that the data has arrived.");
        }
        String cure = kind.marksNodes()
                ? " With keepHistory, such as 'P90D', " + kind.plural()
                        + " that are found again get their ids and your notes back."
                : "";
        if (settings.keepHistory() != null || before.kind() != settings.kind()) {
            return List.of();
        }
        if (content.contents().count() == 0 && plan.removed() > 0) {
            return List.of("Nothing was found, so all " + plan.removed() + " stored " + kind.plural()
                    + " were removed, or retired if they hold data of yours. Check from and to, and that the data has arrived."
                    + cure);
        }
        return before.count() == 0 && plan.added() > 0 && firstNewId > 1
                ? List.of("The write before this one stored nothing, so all " + kind.plural()
                        + " have new ids. Your notes on earlier ones stay on their retired nodes." + cure)
                : List.of();
    }

    // Reserves ids for the new rows and announces the write on the result node. Returns false, and changes nothing, if
    // this writer's previous attempt has done so already, and the ids that it reserved are still enough and unused.
    // Another writer's announcement only adds types, labels and ids, so it does not undo this one. Otherwise two
    // batched writers could force each other to announce and start again for ever.
    private boolean reserve(ResultNode resultNode, StoredResult stored, @Nullable MemberLabels labels, int newIds) {
        ResultNode.Contents contents = content.contents();
        if (resultNode.hasAnnounced(contents.memberTypes(), labels, contents.format())
                && firstNewId + newIds <= endOfNewIds
                && endOfNewIds <= resultNode.nextId()
                && stored.allIds().noneMatch(id -> id >= firstNewId && id < endOfNewIds)) {
            return false;
        }
        NodeKind kind = contents.kind().nodes();
        firstNewId = Math.max(stored.nextId(), constraints.firstIdFreeToRetire(stored.tx(), kind, stored.name()));
        endOfNewIds = firstNewId + newIds;
        constraints.refuseIfIdsAreTaken(stored.tx(), kind, stored.name(), firstNewId, newIds);
        Set<String> types = new TreeSet<>(stored.memberTypes());
        types.addAll(contents.memberTypes());
        resultNode.standInForUpdatedAt(stored.time().lastWrite());
        resultNode.announce(types, labels, endOfNewIds, contents.format());
        return true;
    }
}
