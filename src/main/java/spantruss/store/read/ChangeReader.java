package spantruss.store.read;

import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.job.RefusalException;
import spantruss.rows.ChangeRow;
import spantruss.server.Column;
import spantruss.server.EntityIds;
import spantruss.server.Server;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.memberset.RelatedSets;

/** Lists what changed in a result with history. It reads the result's nodes and links, and nothing else. */
public record ChangeReader(Server server, String name, Job job) {
    private static final long BYTES_PER_CHANGED_SET = 64;
    private static final long BYTES_PER_NODE_IN_ROW = 128;

    /** The sets that changed after the time, or by default since the write before the last, the most urgent first. */
    public Stream<ChangeRow> since(@Nullable Instant given) {
        ResultRevision revision = ResultRevision.of(
                server,
                name,
                "spantruss.teams.write, spantruss.pairs.write or spantruss.groups.write, and keepHistory");
        List<SetChanges> sets = revision.reading(() -> {
            ResultNode result = revision.result();
            refuseWithoutHistory(result);
            ZonedDateTime previous = result.previousUpdatedAt();
            Instant since = given != null ? given : previous != null ? previous.toInstant() : Instant.MIN;
            return SetChanges.all(server.tx(), name, since, job);
        });
        sets.sort(job.stoppable(Comparator.comparing(SetChanges::firstSeenAt)));
        RelatedSets related = new RelatedSets(
                sets.stream().map(set -> set.members().toLongArray()).toList(),
                row -> sets.get(row).size(),
                job);
        List<Entry> changed = new ArrayList<>();
        int older = 0;
        for (int row = 0; row < sets.size(); row++) {
            SetChanges set = sets.get(row);
            older = sets.get(older).firstSeenAt().isBefore(set.firstSeenAt()) ? row : older;
            if (set.hasChanged()) {
                job.checkpoint();
                job.charge(BYTES_PER_CHANGED_SET);
                changed.add(new Entry(
                        set,
                        row,
                        set.isNew() && related.of(row, older).findAny().isEmpty()));
            }
        }
        changed.sort(job.stoppable(Entry.ORDER));
        boolean wantsRelated = server.yielded().has(Column.RELATED);
        PeakCharge largestRow = job.peakCharge();
        return changed.stream().map(entry -> {
            List<Node> others = (wantsRelated ? related.of(entry.row, sets.size()) : IntStream.empty())
                    .mapToObj(sets::get)
                    .sorted(Comparator.comparingLong(SetChanges::id))
                    .map(SetChanges::node)
                    .toList();
            return revision.reading(() -> row(entry.set, others, largestRow));
        });
    }

    private void refuseWithoutHistory(ResultNode result) {
        if (result.settings().keepHistory() == null) {
            ResultKind kind = result.kind();
            throw new RefusalException(
                    "The stored result " + Refusals.show(name) + " has no history. "
                            + (kind == null || kind.nodes().marksNodes()
                                    ? "Write it again with the key keepHistory, such as {keepHistory: 'P90D'}; its ids and your notes stay."
                                    : "Only teams, pairs and groups can have one: store those, with a key such as {keepHistory: 'P90D'}."));
        }
    }

    private ChangeRow row(SetChanges set, List<Node> related, PeakCharge largestRow) {
        largestRow.cover(BYTES_PER_NODE_IN_ROW
                * (set.members().size() + set.joined().size() + set.left().size() + related.size()));
        return new ChangeRow(
                set.id(),
                set.node(),
                set.changes(),
                nodes(set.joined()),
                nodes(set.left()),
                related,
                set.pValue(),
                nodes(set.members()));
    }

    private List<Node> nodes(LongList ids) {
        return ids.longStream()
                .mapToObj(id -> {
                    job.checkpoint();
                    return EntityIds.node(server.tx(), id);
                })
                .filter(Objects::nonNull)
                .toList();
    }

    /** A changed set, with its place among all sets. */
    private record Entry(SetChanges set, int row, boolean isUnlikeAllBefore) {
        static final Comparator<Entry> ORDER = Comparator.comparing((Entry entry) -> !entry.isUnlikeAllBefore)
                .thenComparing(entry -> !entry.set.needsReview())
                .thenComparingDouble(entry -> Objects.requireNonNullElse(entry.set.pValue(), Double.MAX_VALUE))
                .thenComparingLong(entry -> entry.set.id());
    }
}
