package spantruss.store.memberset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberLabels;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.SetProperties;
import spantruss.store.format.StoredSettings;
import spantruss.store.format.WantedLinks;
import spantruss.store.history.Resumption;
import spantruss.store.history.WriteTime;
import spantruss.store.session.WriteSession;
import spantruss.store.write.MarkOwnership;
import spantruss.store.write.Predecessors;
import spantruss.store.write.ResultContent;
import spantruss.store.write.StoredHistory;
import spantruss.store.write.StoredResult;
import spantruss.store.write.WritePlan;
import spantruss.store.write.WriteSettings;

/**
 * Mined sets, in the form that {@link spantruss.store.write.ResultWriter} stores.
 *
 * @param description gives the properties for the stored node of a set
 */
public record MemberSetContent<T extends MemberSet>(
        List<T> sets,
        Function<T, Map<String, Object>> description,
        ToDoubleFunction<T> pValue,
        Scan scan,
        WriteSettings settings,
        StoredSettings storedSettings,
        Job job)
        implements ResultContent {
    /** The heap for a stored node's entries in the hash sets of {@link MemberSetMatcher} and {@link Predecessors}. */
    private static final long BYTES_PER_STORED_SET = 100;

    @Override
    public ResultNode.Contents contents() {
        return new ResultNode.Contents(settings.kind(), storedSettings, sets.size(), Set.of(), scan.period());
    }

    @Override
    public WritePlan plan(WriteSession session, StoredResult stored, StoredHistory history) {
        NodeKind kind = settings.kind().nodes();
        List<MemberSetNode> live = stored.memberSets(kind);
        job.charge(BYTES_PER_STORED_SET * live.size() + Predecessors.BYTES_PER_ROW * sets.size());
        SetsByNode members = new SetsByNode(sets.size(), row -> scan.nodeIds(sets.get(row)), job);
        List<@Nullable MemberSetNode> matched = new ArrayList<>(Collections.nCopies(sets.size(), null));
        MarkedMembers marked = new MarkedMembers(live, members, Marks.of(stored.name(), kind), stored.tx(), job);
        MemberSetMatcher.match(sets, members, live, marked, matched, job);
        if (matched.contains(null)) {
            MemberSetMatcher.match(sets, members, history.setsThatMayReturn(kind), marked, matched, job);
        }
        Predecessors predecessors = new Predecessors(matched, live);
        MemberLabels labels = MemberLabels.of(stored.tx(), members.ids(), job);
        NodeMarkWriter marks =
                new NodeMarkWriter(session, new MarkOwnership(stored, kind, job), sets, members, labels, job);
        marks.compare(predecessors.keptIds());
        return new WritePlan(
                session,
                stored,
                kind,
                predecessors,
                marks,
                row -> properties(sets.get(row), matched.get(row), stored.time()),
                row -> new WantedLinks(scan.nodeIds(sets.get(row)), sets.get(row)::weight),
                job);
    }

    private Map<String, Object> properties(T set, @Nullable MemberSetNode predecessor, WriteTime time) {
        Map<String, Object> properties = new HashMap<>(description.apply(set));
        if (settings.storesPValue()) {
            properties.put(SetProperties.P_VALUE, pValue.applyAsDouble(set));
        }
        if (time.keepsHistory()) {
            properties.putAll(new Resumption(scan, time.now())
                    .properties(set.episodes(), predecessor == null ? null : predecessor.latestSpanEnd()));
        }
        return properties;
    }
}
