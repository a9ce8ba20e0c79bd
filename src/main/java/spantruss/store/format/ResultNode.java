package spantruss.store.format;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.input.ReadPeriod;
import spantruss.rows.ResultRow;

/** The {@code SpanTrussResult} node that records how a stored result was made. docs/storage.md gives the format. */
public record ResultNode(Node node) {
    public static final Label LABEL = Label.label("SpanTrussResult");

    private static final long FORMAT_VERSION = 1;
    private static final String NAME = "name";
    private static final String FORMAT = "formatVersion";
    private static final String COMPLETE = "complete";
    private static final String UPDATED_AT = "updatedAt";
    private static final String KIND = "kind";
    private static final String TRUSS_COUNT = "trussCount";
    private static final String NEXT_ID = "nextId";
    private static final String MEMBER_TYPES = "memberTypes";
    private static final String FIRST_WINDOW = "firstWindow";
    private static final String LAST_WINDOW = "lastWindow";
    private static final String CONFIG_PREFIX = "config.";

    public static ResultNode create(Transaction tx, String name) {
        Node node = tx.createNode(LABEL);
        node.setProperty(NAME, name);
        node.setProperty(FORMAT, FORMAT_VERSION);
        node.setProperty(COMPLETE, false);
        return new ResultNode(node);
    }

    /** All stored results, by name, whatever their format. */
    public static List<ResultRow> rows(Transaction tx) {
        List<ResultRow> rows = new ArrayList<>();
        forEach(tx, result -> rows.add(result.row()));
        rows.sort(Comparator.comparing(ResultRow::name));
        return rows;
    }

    private static void forEach(Transaction tx, Consumer<ResultNode> visitor) {
        ExistingNodes.forEach(tx.findNodes(LABEL), node -> {
            if (node.getProperty(NAME, null) instanceof String) {
                visitor.accept(new ResultNode(node));
            }
        });
    }

    /** The result of this name, or null. One in a format that this release does not know is refused. */
    public static @Nullable ResultNode find(Transaction tx, String name) {
        List<ResultNode> found = new ArrayList<>();
        forEach(tx, result -> {
            if (result.name().equals(name)) {
                refuseUnknownFormat(name, result.node.getProperty(FORMAT));
                found.add(result);
            }
        });
        return found.isEmpty() ? null : found.get(0);
    }

    private static void refuseUnknownFormat(String name, Object format) {
        if (!(format instanceof Number version) || version.longValue() != FORMAT_VERSION) {
            throw new IllegalStateException("The stored result " + Refusals.show(name) + " has formatVersion " + format
                    + ", but this release of spantruss knows only format " + FORMAT_VERSION
                    + ". Install the newer release that wrote it, or use another name.");
        }
    }

    private ResultRow row() {
        return new ResultRow(name(), isComplete(), number(TRUSS_COUNT, 0), updatedAt(), configuration());
    }

    @Nullable
    public ZonedDateTime updatedAt() {
        return node.getProperty(UPDATED_AT, null) instanceof ZonedDateTime time ? time : null;
    }

    public String name() {
        return (String) node.getProperty(NAME);
    }

    public boolean isComplete() {
        return Boolean.TRUE.equals(node.getProperty(COMPLETE, false));
    }

    public String kind() {
        return (String) node.getProperty(KIND, "");
    }

    public long nextId() {
        return number(NEXT_ID, 1);
    }

    public ReadPeriod period() {
        return new ReadPeriod(number(FIRST_WINDOW, 1), number(LAST_WINDOW, 0));
    }

    /** The types among which relationships may carry this result's properties. */
    public Set<String> memberTypes() {
        return Refusals.entries(node.getProperty(MEMBER_TYPES, new String[0])).stream()
                .map(String.class::cast)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Map<String, Object> configuration() {
        Map<String, Object> configuration = new TreeMap<>();
        node.getAllProperties().forEach((key, value) -> {
            if (key.startsWith(CONFIG_PREFIX)) {
                configuration.put(key.substring(CONFIG_PREFIX.length()), value);
            }
        });
        return configuration;
    }

    /** Records, before any other change, what a mending write or drop would need to know if this one broke off. */
    public void announce(Set<String> types, long nextId) {
        Set<String> all = memberTypes();
        all.addAll(types);
        node.setProperty(COMPLETE, false);
        node.setProperty(MEMBER_TYPES, all.toArray(String[]::new));
        node.setProperty(NEXT_ID, nextId);
    }

    public boolean hasAnnounced(Set<String> types) {
        return !isComplete() && memberTypes().containsAll(types);
    }

    public void complete(Contents result, Map<String, Object> configuration) {
        configuration().keySet().forEach(key -> node.removeProperty(CONFIG_PREFIX + key));
        configuration.forEach((key, value) -> node.setProperty(
                CONFIG_PREFIX + key,
                value instanceof List<?> list
                        ? list.stream().map(String::valueOf).toArray(String[]::new)
                        : value));
        node.setProperty(KIND, result.kind().procedure());
        node.setProperty(MEMBER_TYPES, result.memberTypes().toArray(String[]::new));
        node.setProperty(TRUSS_COUNT, result.count());
        node.setProperty(FIRST_WINDOW, result.period().firstWindow());
        node.setProperty(LAST_WINDOW, result.period().lastWindow());
        node.setProperty(UPDATED_AT, ZonedDateTime.now(ZoneOffset.UTC));
        node.setProperty(COMPLETE, true);
    }

    private long number(String key, long fallback) {
        return ((Number) node.getProperty(key, fallback)).longValue();
    }

    /** What the node says of the stored nodes and marks. */
    public record Contents(ResultKind kind, long count, Set<String> memberTypes, ReadPeriod period) {}
}
