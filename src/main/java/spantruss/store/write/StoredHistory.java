package spantruss.store.write;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import spantruss.job.Job;
import spantruss.store.format.ExistingNodes;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.RetiredSet;
import spantruss.store.history.NewNames;
import spantruss.store.history.Upkeep;
import spantruss.store.session.WriteSession;

/** Plans the {@link Upkeep} of all sets of a stored result, live and retired. Planning changes nothing. */
public final class StoredHistory {
    private final StoredResult stored;
    private final Map<NodeKind, Upkeep> upkeep = new EnumMap<>(NodeKind.class);

    /** Throws if the write would set a property under whose name a user keeps something. */
    StoredHistory(StoredResult stored, boolean storesPValue, Job job) {
        this.stored = stored;
        job.begin("reading the history", 1);
        boolean startsHistory = stored.time().keepsHistory() && !stored.hasHistory();
        NewNames names = new NewNames(stored.name(), job);
        if (startsHistory) {
            stored.resultNodes().forEach(result -> names.checkResultNode(result.node()));
        }
        for (NodeKind kind : NodeKind.OF_SETS) {
            Upkeep ofKind = new Upkeep(Marks.of(stored.name(), kind), stored.time(), job);
            upkeep.put(kind, ofKind);
            List<MemberSetNode> sets = new ArrayList<>(stored.memberSets(kind));
            if (startsHistory || storesPValue != stored.storesPValue()) {
                sets.addAll(retiredBeforeHistory(kind, ofKind));
            }
            for (MemberSetNode set : sets) {
                job.checkpoint();
                ExistingNodes.visit(set.node(), node -> {
                    if (!set.hasHistory() && storesPValue && !stored.storesPValue()) {
                        names.checkPValue(node);
                    }
                    if (!set.hasHistory() && startsHistory) {
                        names.checkHistory(node);
                    }
                    ofKind.look(set, !storesPValue && (set.hasHistory() || stored.storesPValue()));
                });
            }
            for (RetiredSet set : stored.retiredWithHistory(kind)) {
                job.checkpoint();
                ExistingNodes.visit(set.node(), node -> ofKind.look(set, !storesPValue));
            }
        }
    }

    // A write without history retires a set only to keep a user's data, and leaves plain links to its last members. A
    // drop removes those links, so a set that still has one belongs to this result, and not to an earlier one of its
    // name.
    private List<MemberSetNode> retiredBeforeHistory(NodeKind kind, Upkeep ofKind) {
        LongSet taken = LongOpenHashSet.toSet(stored.allIds());
        long nextId = stored.nextId();
        List<MemberSetNode> sets = new ArrayList<>();
        for (RetiredSet retired : stored.retired(kind)) {
            if (!retired.hasHistory() && retired.id() > 0 && retired.id() < nextId) {
                ExistingNodes.visit(retired.node(), node -> {
                    MemberSetNode set = ofKind.readRetired(node);
                    if (set.linkedMembers().length > 0 && taken.add(set.id())) {
                        sets.add(set);
                    }
                });
            }
        }
        return sets;
    }

    public List<MemberSetNode> setsThatMayReturn(NodeKind kind) {
        return requireNonNull(upkeep.get(kind)).setsThatMayReturn();
    }

    boolean isUpToDate() {
        return upkeep.values().stream().allMatch(Upkeep::isEmpty);
    }

    void apply(WriteSession session) {
        upkeep.values().forEach(each -> each.apply(session));
    }
}
