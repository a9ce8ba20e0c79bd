package spantruss.store.format;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.ReadPeriod;
import spantruss.rows.summary.ResultRow;
import spantruss.server.EntityIds;

/** The {@code SpanTrussResult} node that records how a stored result was made. docs/storage.md gives the format. */
public record ResultNode(Node node) {
    private static final long NEWEST_FORMAT = 2;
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
    private static final List<String> NUMBERS = List.of(FORMAT, TRUSS_COUNT, NEXT_ID, FIRST_WINDOW, LAST_WINDOW);

    public static ResultNode create(Transaction tx, String name) {
        Node node = tx.createNode(NodeKind.RESULT.label());
        node.setProperty(NAME, name);
        node.setProperty(FORMAT, 1L);
        node.setProperty(COMPLETE, false);
        return new ResultNode(node);
    }

    static boolean isOwn(String key) {
        return key.startsWith(CONFIG_PREFIX)
                || NUMBERS.contains(key)
                || List.of(NAME, COMPLETE, UPDATED_AT, KIND, MEMBER_TYPES).contains(key);
    }

    /** Visits all stored results, whatever their format. */
    public static void forEach(Transaction tx, Consumer<ResultNode> visitor) {
        ExistingNodes.forEach(tx.findNodes(NodeKind.RESULT.label()), node -> {
            if (node.getProperty(NAME, null) instanceof String) {
                visitor.accept(new ResultNode(node));
            }
        });
    }

    public static List<ResultRow> rows(Transaction tx) {
        List<ResultRow> rows = new ArrayList<>();
        forEach(tx, result -> rows.add(result.row()));
        rows.sort(Comparator.comparing(ResultRow::name));
        return rows;
    }

    /** The result of this name, or null. */
    public static @Nullable ResultNode find(Transaction tx, String name) {
        List<ResultNode> found = withCopies(tx, name);
        return found.isEmpty() ? null : found.get(0);
    }

    /** The result of this name, then any copies that others have made. A format that this release does not know is refused. */
    public static List<ResultNode> withCopies(Transaction tx, String name) {
        List<ResultNode> found = new ArrayList<>();
        forEach(tx, result -> {
            if (result.name().equals(name)) {
                result.refuseUnknownFormat();
                found.add(result);
            }
        });
        found.sort(Comparator.comparingLong(result -> EntityIds.of(result.node)));
        return found;
    }

    private void refuseUnknownFormat() {
        if (format() > NEWEST_FORMAT) {
            throw new IllegalStateException("The stored result " + Refusals.show(name()) + " has formatVersion "
                    + format() + ", but this release of spantruss knows formats only up to " + NEWEST_FORMAT
                    + ". Install the newer release that wrote it, or use another name.");
        }
    }

    private ResultRow row() {
        return new ResultRow(name(), isComplete(), count(), updatedAt(), configuration());
    }

    public @Nullable ZonedDateTime updatedAt() {
        return StoredValues.instant(node.getProperty(UPDATED_AT, null));
    }

    public String name() {
        return (String) node.getProperty(NAME);
    }

    public long format() {
        return number(FORMAT, 1);
    }

    public boolean isComplete() {
        return "true".equalsIgnoreCase(String.valueOf(node.getProperty(COMPLETE, false)));
    }

    /** Null until the first write has finished. */
    public @Nullable ResultKind kind() {
        Object kind = node.getProperty(KIND, "");
        return Arrays.stream(ResultKind.values())
                .filter(known -> known.procedure().equals(kind))
                .findFirst()
                .orElse(null);
    }

    /** How many trusses or groups the last write that finished left. */
    public long count() {
        return number(TRUSS_COUNT, 0);
    }

    /** The lowest id not yet given out, or 0 if that is not known. */
    public long nextId() {
        return Math.max(0, number(NEXT_ID, 0));
    }

    public ReadPeriod period() {
        return new ReadPeriod(number(FIRST_WINDOW, 1), number(LAST_WINDOW, 0));
    }

    /** The types among which relationships may carry this result's marks, or null if that is not known. */
    public @Nullable Set<String> memberTypes() {
        Object types = node.getProperty(MEMBER_TYPES, null);
        return types == null
                ? null
                : StoredValues.entries(types).stream()
                        .map(String::valueOf)
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A property that a finished write sets, but that cannot be read; or null. */
    public @Nullable String unreadableProperty() {
        if (kind() == null || memberTypes() == null) {
            return kind() == null ? KIND : MEMBER_TYPES;
        }
        return NUMBERS.stream()
                .filter(key -> StoredValues.integer(node.getProperty(key, null)) == null)
                .findFirst()
                .orElse(null);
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

    public boolean holdsCores() {
        return "core".equals(node.getProperty(CONFIG_PREFIX + Key.COHESION, null));
    }

    public boolean isFromMaps() {
        return String.valueOf(configuration().get("relType")).matches("a list of \\d+ maps") && format() > 1;
    }

    /** The properties that its writes read. The keys of maps are none. */
    public List<Object> inputProperties() {
        return isFromMaps()
                ? List.of()
                : Stream.of("timeProp", Key.END_PROPERTY, Key.WEIGHT_PROPERTY)
                        .map(key -> configuration().get(key.toString()))
                        .filter(Objects::nonNull)
                        .toList();
    }

    public void markIncomplete() {
        node.setProperty(COMPLETE, false);
    }

    /** Records, before any other change, what a mending write or drop would need to know if this one broke off. */
    public void announce(Set<String> types, long nextId, long format) {
        markIncomplete();
        node.setProperty(MEMBER_TYPES, types.toArray(String[]::new));
        node.setProperty(NEXT_ID, nextId);
        node.setProperty(FORMAT, Math.max(format, format()));
    }

    public boolean hasAnnounced(Set<String> types, long format) {
        Set<String> announced = memberTypes();
        return !isComplete() && announced != null && announced.containsAll(types) && format() >= format;
    }

    public void complete(Contents result, long nextId, Map<String, Object> configuration) {
        configuration().keySet().forEach(key -> node.removeProperty(CONFIG_PREFIX + key));
        configuration.forEach((key, value) -> node.setProperty(
                CONFIG_PREFIX + key,
                value instanceof List<?> list
                        ? list.stream().map(String::valueOf).toArray(String[]::new)
                        : value));
        node.setProperty(FORMAT, result.format());
        node.setProperty(KIND, result.kind().procedure());
        node.setProperty(MEMBER_TYPES, result.memberTypes().toArray(String[]::new));
        node.setProperty(TRUSS_COUNT, result.count());
        node.setProperty(NEXT_ID, nextId);
        node.setProperty(FIRST_WINDOW, result.period().firstWindow());
        node.setProperty(LAST_WINDOW, result.period().lastWindow());
        node.setProperty(UPDATED_AT, ZonedDateTime.now(ZoneOffset.UTC));
        node.setProperty(COMPLETE, true);
    }

    private long number(String key, long fallback) {
        return StoredValues.integer(node.getProperty(key, null), fallback);
    }

    /**
     * What the node says of the stored nodes and marks.
     *
     * @param format 1, or 2 for what a release that knows only format 1 would misread
     */
    public record Contents(ResultKind kind, long format, long count, Set<String> memberTypes, ReadPeriod period) {}
}
