package spantruss.store.format;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.input.ReadPeriod;
import spantruss.server.EntityIds;

/** The {@code SpanTrussResult} node that records how a stored result was made. docs/format.md gives the format. */
public record ResultNode(Node node) {
    private static final long NEWEST_FORMAT = 5;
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
    private static final String MEMBER_LABELS = "memberLabels";
    private static final List<String> NUMBERS = List.of(FORMAT, TRUSS_COUNT, NEXT_ID, FIRST_WINDOW, LAST_WINDOW);

    public static ResultNode create(Transaction tx, String name) {
        Node node = tx.createNode(NodeKind.RESULT.label());
        node.setProperty(NAME, name);
        node.setProperty(FORMAT, 1L);
        node.setProperty(COMPLETE, false);
        return new ResultNode(node);
    }

    static boolean isOwn(String key, Map<String, Object> properties) {
        return StoredSettings.isOwn(key)
                || (key.equals(History.PREVIOUS_UPDATED_AT) && StoredSettings.showsHistory(properties))
                || NUMBERS.contains(key)
                || List.of(NAME, COMPLETE, UPDATED_AT, KIND, MEMBER_TYPES, MEMBER_LABELS)
                        .contains(key);
    }

    /** Visits all stored results, whatever their format. */
    public static void forEach(Transaction tx, Consumer<ResultNode> visitor) {
        ExistingNodes.forEach(tx.findNodes(NodeKind.RESULT.label()), node -> {
            if (node.getProperty(NAME, null) instanceof String) {
                visitor.accept(new ResultNode(node));
            }
        });
    }

    /** The result of this name, or null. */
    public static @Nullable ResultNode find(Transaction tx, String name) {
        List<ResultNode> found = withCopies(tx, name);
        return found.isEmpty() ? null : found.get(0);
    }

    /**
     * The result node of this name, followed by any copies that users have made of it; the lowest node id comes first.
     * Throws if one has a newer format than this release knows.
     */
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

    public @Nullable ZonedDateTime updatedAt() {
        return StoredValues.instant(node.getProperty(UPDATED_AT, null));
    }

    /** The value of {@code updatedAt} as it is, which differs after each write even if a trigger overwrites it. */
    public @Nullable Object rawUpdatedAt() {
        return node.getProperty(UPDATED_AT, null);
    }

    /** For a result with history, the time of the finished write before the last, or null if there was none. */
    public @Nullable ZonedDateTime previousUpdatedAt() {
        return History.time(node, History.PREVIOUS_UPDATED_AT);
    }

    /** Whether the last write, or one that broke off since, stored a {@code pValue} on each set. */
    public boolean storesPValue() {
        return format() >= StoredSettings.FORMAT_WITH_P_VALUE;
    }

    public String name() {
        return (String) node.getProperty(NAME);
    }

    public long format() {
        return number(FORMAT, 1);
    }

    public boolean isComplete() {
        return StoredValues.isTrue(node.getProperty(COMPLETE, false));
    }

    /** The kind of result, or null if the first write has not finished or the property cannot be read. */
    public @Nullable ResultKind kind() {
        Object kind = node.getProperty(KIND, "");
        return Arrays.stream(ResultKind.values())
                .filter(known -> known.storedName().equals(kind))
                .findFirst()
                .orElse(null);
    }

    /** How many trusses or sets the last finished write stored. */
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

    /** The relationship types that may carry this result's marks, or null if they are not recorded. */
    public @Nullable Set<String> memberTypes() {
        Object types = node.getProperty(MEMBER_TYPES, null);
        return types == null
                ? null
                : StoredValues.entries(types).stream()
                        .map(String::valueOf)
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * The name of a property that every finished write sets but that is missing or unreadable, or null if all is well.
     */
    public @Nullable String unreadableProperty() {
        if (kind() == null || memberTypes() == null) {
            return kind() == null ? KIND : MEMBER_TYPES;
        }
        return NUMBERS.stream()
                .filter(key -> StoredValues.integer(node.getProperty(key, null)) == null)
                .findFirst()
                .orElse(null);
    }

    /** The label sets of the nodes that may carry this result's marks, or null if they are not recorded. */
    public @Nullable MemberLabels memberLabels() {
        return MemberLabels.parse(node.getProperty(MEMBER_LABELS, null));
    }

    /** Whether the last write finished and stored nothing, and so left no marks. */
    public boolean isKnownToBeEmpty() {
        return isComplete() && number(TRUSS_COUNT, -1) == 0;
    }

    public StoredSettings settings() {
        return StoredSettings.read(node, format());
    }

    public void markIncomplete() {
        node.setProperty(COMPLETE, false);
    }

    /**
     * If something else, such as a trigger, has overwritten {@code updatedAt}, records a time after which the coming
     * write's changes lie. Call it before {@link #announce}, so that the time stays if that write breaks off.
     */
    public void standInForUpdatedAt(ZonedDateTime beforeThisWrite) {
        if (updatedAt() == null && isComplete() && settings().keepHistory() != null) {
            node.setProperty(History.PREVIOUS_UPDATED_AT, beforeThisWrite);
        }
    }

    /**
     * Marks the result incomplete, and records where the coming write may put marks and which ids it may use. It is
     * called before any other change, so that a later write or drop can clean up if this write breaks off.
     *
     * @param labels the label sets of the nodes that may carry marks, or null to leave the recorded ones as they are
     */
    public void announce(Set<String> types, @Nullable MemberLabels labels, long nextId, long format) {
        markIncomplete();
        node.setProperty(MEMBER_TYPES, types.toArray(String[]::new));
        if (labels != null) {
            node.setProperty(MEMBER_LABELS, labels.stored());
        }
        node.setProperty(NEXT_ID, nextId);
        node.setProperty(FORMAT, Math.max(format, format()));
    }

    /**
     * Whether the result is already marked as incomplete, and records these types, labels and format. {@link #announce}
     * also records {@code nextId}, which the caller has to check itself.
     */
    public boolean hasAnnounced(Set<String> types, @Nullable MemberLabels labels, long format) {
        Set<String> announced = memberTypes();
        return !isComplete()
                && announced != null
                && announced.containsAll(types)
                && (labels == null || labels.equals(memberLabels()))
                && format() >= format;
    }

    /** Records a finished write. {@code lastWrite} is the time of the one before, or what stands in for it. */
    public void complete(
            Contents result, MemberLabels labels, long nextId, ZonedDateTime lastWrite, ZonedDateTime now) {
        boolean hadHistory = settings().keepHistory() != null;
        boolean hasStandIn = hadHistory && updatedAt() == null && !isComplete() && previousUpdatedAt() != null;
        if (result.settings().keepHistory() == null && hadHistory) {
            node.removeProperty(History.PREVIOUS_UPDATED_AT);
        } else if (result.settings().keepHistory() != null && (kind() != null || updatedAt() != null) && !hasStandIn) {
            node.setProperty(History.PREVIOUS_UPDATED_AT, lastWrite);
        }
        result.settings().write(node);
        if (result.kind().nodes().marksNodes()) {
            node.setProperty(MEMBER_LABELS, labels.stored());
        } else {
            node.removeProperty(MEMBER_LABELS);
        }
        node.setProperty(FORMAT, result.format());
        node.setProperty(KIND, result.kind().storedName());
        node.setProperty(MEMBER_TYPES, result.memberTypes().toArray(String[]::new));
        node.setProperty(TRUSS_COUNT, result.count());
        node.setProperty(NEXT_ID, nextId);
        node.setProperty(FIRST_WINDOW, result.period().firstWindow());
        node.setProperty(LAST_WINDOW, result.period().lastWindow());
        node.setProperty(UPDATED_AT, now);
        node.setProperty(COMPLETE, true);
    }

    private long number(String key, long fallback) {
        return StoredValues.integer(node.getProperty(key, null), fallback);
    }

    /** What a finished write records on the result node. */
    public record Contents(
            ResultKind kind, StoredSettings settings, long count, Set<String> memberTypes, ReadPeriod period) {
        public long format() {
            return settings.format(kind);
        }
    }
}
