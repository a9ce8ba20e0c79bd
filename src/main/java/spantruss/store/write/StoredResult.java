package spantruss.store.write;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.job.Job;
import spantruss.server.DatabaseNames;
import spantruss.store.format.GroupNode;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.StoredNode;
import spantruss.store.format.TrussNode;

/** All that is stored under one name, read under its lock, in whatever state others have left it. */
public final class StoredResult {
    private final Transaction tx;
    private final String name;
    private final List<ResultNode> headers;
    private final List<TrussNode> trusses;
    private final List<GroupNode> groups;

    StoredResult(Transaction tx, String name, Job job) {
        job.begin("reading what is stored", 1);
        this.tx = tx;
        this.name = name;

        this.headers = ResultNode.withCopies(tx, name);
        this.trusses = TrussNode.all(tx, name, true, job.allowance(), job);
        this.groups = GroupNode.all(tx, name, job.allowance(), job);
    }

    public Transaction tx() {
        return tx;
    }

    public String name() {
        return name;
    }

    /** The result node, and then its copies. */
    List<ResultNode> headers() {
        return headers;
    }

    public List<TrussNode> trusses() {
        return trusses;
    }

    public List<GroupNode> groups() {
        return groups;
    }

    public @Nullable ResultKind kind() {
        return headers.isEmpty() ? null : headers.get(0).kind();
    }

    public boolean holdsCores() {
        return !headers.isEmpty() && headers.get(0).holdsCores();
    }

    /** Whether members may carry the marks that go with this kind of node. */
    boolean mayHaveMarksOf(NodeKind nodes) {
        return nodes == NodeKind.GROUP
                ? kind() == ResultKind.GROUPS || !groups.isEmpty()
                : !memberTypes().isEmpty();
    }

    LongStream ids() {
        return Stream.<StoredNode>concat(trusses.stream(), groups.stream()).mapToLong(StoredNode::id);
    }

    /** The lowest id that nothing shows to have been given out. */
    long nextId() {
        return LongStream.concat(headers.stream().mapToLong(ResultNode::nextId), ids().map(id -> id + 1))
                .reduce(1, Math::max);
    }

    /** No mark of this result has an id this high. Where the record of that is lost, any id may be its own. */
    long idLimit() {
        boolean recorded = headers.stream().anyMatch(header -> header.nextId() > 0);
        return recorded || isUnwritten() ? nextId() : Long.MAX_VALUE;
    }

    /** Only format 2 has cores, whose k begins at 1. */
    long leastK() {
        return headers.stream().allMatch(header -> header.format() == 1) && (isUnwritten() || kind() != null) ? 2 : 1;
    }

    /** The types among which relationships may carry its marks. */
    public Set<String> memberTypes() {
        Set<String> types = new TreeSet<>();
        headers.stream().map(ResultNode::memberTypes).filter(Objects::nonNull).forEach(types::addAll);
        boolean recorded = headers.stream().anyMatch(header -> header.memberTypes() != null);
        return recorded || isUnwritten() ? types : DatabaseNames.types(tx);
    }

    private boolean isUnwritten() {
        return kind() == null && trusses.isEmpty() && groups.isEmpty();
    }
}
