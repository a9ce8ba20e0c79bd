package spantruss.store.truss;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.input.Rereader;
import spantruss.job.Job;
import spantruss.server.EntityIds;
import spantruss.store.format.Marks;
import spantruss.store.session.WriteSession;
import spantruss.store.write.ResultRemover;

/** Gives each member relationship its marks, after checking under its lock that it is still the one that was read. */
final class MarkWriter {
    private final WriteSession session;
    private final Marks marks;
    private final MinedTrusses result;
    private final long[] trussIds;
    private final long[] relationshipCounts;
    private final Job job;
    // Two, because each remembers labels as its transaction sees them.
    private final Rereader rereader;
    private final Rereader callersRereader;
    private long updated;

    MarkWriter(WriteSession session, Marks marks, MinedTrusses result, long[] trussIds, Job job) {
        this.session = session;
        this.marks = marks;
        this.result = result;
        this.trussIds = trussIds;
        this.relationshipCounts = new long[trussIds.length];
        this.job = job;
        this.rereader = result.scan().rereader(job);
        this.callersRereader = result.scan().rereader(job);
    }

    /** Returns how many relationships it changed. */
    long write(Memberships memberships) {
        job.begin("writing memberships", memberships.size());
        for (int entry = 0; entry < memberships.size(); entry = memberships.endOfRelationship(entry)) {
            int current = entry;
            job.advance(memberships.endOfRelationship(entry) - entry);
            session.change(tx -> write(tx, memberships, current));
        }
        return updated;
    }

    /** How many relationships are marked as members of the truss in this place of the result. */
    long relationshipCount(int truss) {
        return relationshipCounts[truss];
    }

    private boolean write(Transaction tx, Memberships memberships, int entry) {
        long id = memberships.relationship(entry);
        int[] trusses = memberships.trusses(entry, origin -> true);
        if (isMarkedAlready(tx, id, trusses)) {
            count(trusses);
            return false;
        }
        int asRead = trusses.length;
        Relationship relationship = ResultRemover.locked(tx, id);
        trusses = confirmed(relationship, rereader, memberships, entry);
        if (trusses.length < asRead) {
            session.missed(
                    caller -> confirmed(EntityIds.relationship(caller, id), callersRereader, memberships, entry).length
                            == asRead);
        }
        if (relationship == null) {
            return false;
        }
        if (trusses.length > 0 && marks.isAnyOn(relationship) && !marks.areOn(relationship)) {
            throw marks.collision(relationship);
        }
        count(trusses);
        updated += marks.put(relationship, ids(trusses), highestK(trusses)) ? 1 : 0;
        return true;
    }

    private static int[] confirmed(
            @Nullable Relationship relationship, Rereader rereader, Memberships memberships, int entry) {
        return relationship == null ? new int[0] : memberships.trusses(entry, rereader.reread(relationship));
    }

    // Without a lock, so that a write over unchanged data holds up nobody.
    private boolean isMarkedAlready(Transaction tx, long id, int[] trusses) {
        Relationship relationship = EntityIds.relationship(tx, id);
        try {
            return relationship != null && marks.match(relationship, ids(trusses), highestK(trusses));
        } catch (NotFoundException deletedMeanwhile) {
            return false;
        }
    }

    private long[] ids(int[] trusses) {
        long[] ids = new long[trusses.length];
        Arrays.setAll(ids, i -> trussIds[trusses[i]]);
        Arrays.sort(ids);
        return ids;
    }

    private long highestK(int[] trusses) {
        int highest = 0;
        for (int truss : trusses) {
            highest = Math.max(highest, result.trusses().get(truss).k());
        }
        return highest;
    }

    private void count(int[] trusses) {
        for (int truss : trusses) {
            relationshipCounts[truss]++;
        }
    }
}
