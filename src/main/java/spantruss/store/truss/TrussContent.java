package spantruss.store.truss;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.LongStream;
import spantruss.input.Scan;
import spantruss.job.Allowance;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.TrussNode;
import spantruss.store.session.WriteSession;
import spantruss.store.write.MarkOwnership;
import spantruss.store.write.ResultContent;
import spantruss.store.write.ResultRemover;
import spantruss.store.write.ResultWriter;
import spantruss.store.write.WriteSettings;

/** Trusses or communities on their way into the database. */
public final class TrussContent implements ResultContent {
    private final MinedTrusses mined;
    private final WriteSettings settings;
    private final Memberships memberships;
    private final Allowance storedTrusses;
    private final Allowance markedIds;
    private final Job job;

    public TrussContent(ResultKind kind, List<SpanTruss> trusses, Scan scan, WriteSettings settings, Job job) {
        this.mined = new MinedTrusses(kind, trusses, scan);
        this.settings = settings;
        this.memberships = new Memberships(mined, job);
        this.storedTrusses = job.allowance();
        this.markedIds = job.allowance();
        this.job = job;
    }

    @Override
    public ResultNode.Contents contents() {
        return new ResultNode.Contents(
                mined.kind(),
                mined.trusses().size(),
                mined.scan().source().types(),
                mined.scan().period());
    }

    @Override
    public Plan plan(WriteSession session, ResultNode header) {
        MarkOwnership ownership = new MarkOwnership(session.home(), Marks.of(settings.name()), job);
        ownership.checkNames(mined.scan().input().properties());
        long[] marked = ownership.findMarked(header, mined.scan().source().types(), markedIds);
        List<TrussNode> stored = TrussNode.find(session.home(), settings.name(), null, storedTrusses, job);
        boolean sameKind =
                header.kind().isEmpty() || header.kind().equals(mined.kind().procedure());
        TrussIdMatcher matcher = new TrussIdMatcher(mined, stored, sameKind, job);
        return new Plan() {
            @Override
            public int newIdCount() {
                return matcher.added();
            }

            @Override
            public LongStream storedIds() {
                return stored.stream().mapToLong(TrussNode::id);
            }

            @Override
            public ResultWriter.Changes apply(long firstNewId) {
                return replace(session, marked, matcher, matcher.ids(firstNewId));
            }
        };
    }

    private ResultWriter.Changes replace(WriteSession session, long[] marked, TrussIdMatcher matcher, long[] ids) {
        Marks marks = Marks.of(settings.name());
        ResultRemover remover = new ResultRemover(session, marks, job);
        MarkWriter markWriter = new MarkWriter(session, marks, mined, ids, job);
        long updated = markWriter.write(memberships) + remover.unmark(marked, memberships::has);
        TrussNodeWriter nodes =
                new TrussNodeWriter(session, remover, settings, mined, ZonedDateTime.now(ZoneOffset.UTC), job);
        job.begin("storing trusses", ids.length);
        for (int i = 0; i < ids.length; i++) {
            job.advance(1);
            nodes.store(mined.trusses().get(i), ids[i], matcher.predecessor(i), markWriter.relationshipCount(i));
        }
        remover.removeTrusses(matcher.ended());
        return new ResultWriter.Changes(matcher.added(), matcher.ended().size(), updated);
    }
}
