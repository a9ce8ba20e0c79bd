package spantruss.store.write;

import static java.util.Objects.requireNonNull;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.peeling.Cores;
import spantruss.peeling.Trusses;
import spantruss.server.DatabaseNames;
import spantruss.store.format.Constraints;
import spantruss.store.format.ExistingNodes;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberLabels;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.RetiredSet;
import spantruss.store.format.StoredNode;
import spantruss.store.format.TrussNode;
import spantruss.store.history.WriteTime;
import spantruss.store.links.SetWriter;
import spantruss.store.session.WriteSession;
import spantruss.time.WindowSize;

/**
 * The result node and the trusses and sets that are stored under one name, read while the result's lock is
 * held. It makes no assumption that they are intact, since users may have edited, copied or deleted any.
 */
public final class StoredResult {
    private final Transaction tx;
    private final String name;
    private final List<ResultNode> resultNodes;
    private final List<TrussNode> trusses;
    private final Map<NodeKind, List<MemberSetNode>> memberSets = new EnumMap<>(NodeKind.class);
    private final Map<NodeKind, List<RetiredSet>> retired = new EnumMap<>(NodeKind.class);
    private final @Nullable MemberLabels memberLabels;
    private final boolean storesPValue;
    private final WriteTime time;

    StoredResult(Transaction tx, String name, WindowSize.@Nullable Calendar keepHistory, Job job) {
        job.begin("reading what is stored", 1);
        this.tx = tx;
        this.name = name;

        this.resultNodes = ResultNode.withCopies(tx, name);
        this.trusses = TrussNode.all(tx, name, true, job.peakCharge(), job);
        for (NodeKind kind : NodeKind.OF_SETS) {
            memberSets.put(kind, MemberSetNode.all(tx, Marks.of(name, kind), job));
            retired.put(kind, RetiredSet.all(tx, name, kind, job));
        }
        this.storesPValue = resultNodes.stream().anyMatch(ResultNode::storesPValue);
        this.time = WriteTime.of(resultNodes.isEmpty() ? null : lastWrite(resultNodes.get(0)), keepHistory);
        this.memberLabels = findMemberLabels(job);
    }

    // A trigger may have set updatedAt to the start of its transaction, which is before the times that the write gave.
    private @Nullable ZonedDateTime lastWrite(ResultNode result) {
        ZonedDateTime updatedAt = result.updatedAt();
        if (updatedAt == null || !result.isComplete()) {
            return updatedAt;
        }
        ZonedDateTime clock = ZonedDateTime.now(ZoneOffset.UTC);
        return Stream.concat(
                        memberSets().map(MemberSetNode::latestChange),
                        retired.values().stream()
                                .flatMap(List::stream)
                                .filter(RetiredSet::hasHistory)
                                .map(RetiredSet::retiredAt))
                .filter(Objects::nonNull)
                .filter(time -> time.isAfter(updatedAt) && time.isBefore(clock))
                .max(Comparator.naturalOrder())
                .orElse(updatedAt);
    }

    private @Nullable MemberLabels findMemberLabels(Job job) {
        Optional<MemberLabels> recorded = resultNodes.stream()
                .map(ResultNode::memberLabels)
                .filter(Objects::nonNull)
                .reduce(MemberLabels::and);
        if (recorded.isPresent()) {
            return recorded.get();
        }
        if (linkedMembers().findAny().isPresent()) {
            return MemberLabels.of(tx, linkedMembers(), job);
        }
        boolean mayHaveMarks = memberSets.keySet().stream().anyMatch(this::mayHaveMarksOf);
        return mayHaveMarks && (resultNodes.isEmpty() || !resultNodes.get(0).isKnownToBeEmpty())
                ? null
                : MemberLabels.NONE;
    }

    /** The label sets of the nodes that may carry this result's marks, or null if they are unknown and any node may. */
    @Nullable
    MemberLabels memberLabels() {
        return memberLabels;
    }

    /** The Neo4j ids of the members of all stored sets. A node in several of them is repeated. */
    LongStream linkedMembers() {
        return memberSets().flatMapToLong(set -> Arrays.stream(set.linkedMembers()));
    }

    public Transaction tx() {
        return tx;
    }

    public String name() {
        return name;
    }

    /** The result node, followed by any copies that users have made of it. Empty if it has been deleted. */
    List<ResultNode> resultNodes() {
        return resultNodes;
    }

    public List<TrussNode> trusses() {
        return trusses;
    }

    public List<MemberSetNode> memberSets(NodeKind kind) {
        return requireNonNull(memberSets.get(kind));
    }

    /** The live nodes of one kind. */
    List<? extends StoredNode> nodes(NodeKind kind) {
        return kind.marksNodes() ? memberSets(kind) : trusses;
    }

    Stream<MemberSetNode> memberSets() {
        return memberSets.values().stream().flatMap(List::stream);
    }

    /** The retired sets that bear the result's name, with any that a drop of that name has left behind. */
    List<RetiredSet> retired(NodeKind kind) {
        return requireNonNull(retired.get(kind));
    }

    List<RetiredSet> retiredWithHistory(NodeKind kind) {
        return retired(kind).stream().filter(RetiredSet::hasHistory).toList();
    }

    /** Whether the last write that finished kept history. */
    boolean hasHistory() {
        return !resultNodes.isEmpty() && resultNodes.get(0).settings().keepHistory() != null;
    }

    boolean storesPValue() {
        return storesPValue;
    }

    /** The times of the write that has read this. */
    public WriteTime time() {
        return time;
    }

    SetWriter setWriter(WriteSession session, NodeKind kind, Job job) {
        return new SetWriter(session, Marks.of(name, kind), time, job);
    }

    /** Throws if a constraint would keep one of these nodes from being retired, which a write or drop may have to do. */
    void refuseIfRetiringIsBarred(Constraints constraints, NodeKind kind, List<? extends StoredNode> ended, Job job) {
        boolean retiresAll = kind.marksNodes() && time.keepsHistory();
        for (StoredNode each : ended) {
            job.checkpoint();
            ExistingNodes.visit(
                    each.node(),
                    node -> constraints.refuseIfRetiredTwin(
                            tx, kind, node, () -> retiresAll || kind.holdsUsersData(node, storesPValue)));
        }
    }

    /** How many of the live sets that a finished write stored are linked to no member any more. */
    long setsWithoutMembers() {
        return memberSets()
                .filter(set -> set.linkedMembers().length == 0 && time.wasFinished(set.firstSeenAt()))
                .count();
    }

    public @Nullable ResultKind kind() {
        return resultNodes.isEmpty() ? null : resultNodes.get(0).kind();
    }

    public boolean holdsCores() {
        return !resultNodes.isEmpty() && resultNodes.get(0).settings().holdsCores();
    }

    /** Whether the user's data may carry this result's marks of the given kind: truss or set. */
    boolean mayHaveMarksOf(NodeKind nodes) {
        ResultKind kind = kind();
        return nodes.marksNodes()
                ? (kind != null && kind.nodes() == nodes)
                        || !memberSets(nodes).isEmpty()
                        || (kind == null && !retiredWithHistory(nodes).isEmpty())
                : !memberTypes().isEmpty();
    }

    /** The ids of the live nodes. */
    LongStream ids() {
        return Stream.<StoredNode>concat(trusses.stream(), memberSets()).mapToLong(StoredNode::id);
    }

    /** The ids of the live nodes, and of the retired ones that may return. */
    LongStream allIds() {
        return LongStream.concat(
                ids(),
                NodeKind.OF_SETS.stream()
                        .flatMap(kind -> retiredWithHistory(kind).stream())
                        .mapToLong(RetiredSet::id));
    }

    /**
     * The first id that is safe to give out: above every stored id, and no lower than the result node's {@code nextId}.
     */
    long nextId() {
        return LongStream.concat(resultNodes.stream().mapToLong(ResultNode::nextId), allIds().map(id -> id + 1))
                .reduce(1, Math::max);
    }

    /**
     * An exclusive upper bound for the ids in this result's marks. If the result node's {@code nextId} has been lost,
     * there is no bound.
     */
    long idLimit() {
        boolean recorded = resultNodes.stream().anyMatch(resultNode -> resultNode.nextId() > 0);
        return recorded || isUnwritten() ? nextId() : Long.MAX_VALUE;
    }

    /**
     * The lowest k that a mark of this result can hold. Trusses start at k = 2 and cores at k = 1. Format version 1 has
     * no cores, so the answer is 2 if the result is known to be in that format, and otherwise 1.
     */
    long leastK() {
        return resultNodes.stream().allMatch(resultNode -> resultNode.format() == 1)
                        && (isUnwritten() || kind() != null)
                ? Trusses.INSTANCE.leastK()
                : Cores.INSTANCE.leastK();
    }

    /**
     * The relationship types that may carry this result's marks. If the record of them has been lost, that is all
     * types.
     */
    public Set<String> memberTypes() {
        Set<String> types = new TreeSet<>();
        resultNodes.stream()
                .map(ResultNode::memberTypes)
                .filter(Objects::nonNull)
                .forEach(types::addAll);
        boolean recorded = resultNodes.stream().anyMatch(resultNode -> resultNode.memberTypes() != null);
        return recorded || isUnwritten() ? types : DatabaseNames.types(tx);
    }

    /** Whether no write of this name has finished or has stored a node. */
    private boolean isUnwritten() {
        return kind() == null && allIds().findAny().isEmpty();
    }
}
