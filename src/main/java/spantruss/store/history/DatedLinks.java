package spantruss.store.history;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.server.EntityIds;
import spantruss.store.format.History;
import spantruss.store.format.Links;
import spantruss.store.format.MemberLink;
import spantruss.store.format.NodeKind;
import spantruss.store.format.WantedLinks;

/**
 * Changes the links of one locked set with history.
 *
 * <p>A member has a {@code HAS_MEMBER} link, and one that left a {@code HAD_MEMBER} link. When one of them no longer
 * applies it is deleted, unless it is annotated. Then it keeps the user's properties and {@code joinedAt}, by which it is
 * known and used again if the member comes or goes once more.
 */
final class DatedLinks {
    private static final List<String> CHANGING_KEYS = List.of(Links.WEIGHT, History.REJOINED_AT, History.LEFT_AT);

    private final Transaction tx;
    private final Node set;
    private final long[] membersBefore;
    private final ZonedDateTime now;

    /** The links that writes may change, by the node at their end, with the annotated ones first. */
    private final Map<Long, List<MemberLink>> unsettled = new LinkedHashMap<>();

    DatedLinks(Transaction tx, Node set, long[] membersBefore, ZonedDateTime now) {
        this.tx = tx;
        this.set = set;
        this.membersBefore = membersBefore;
        this.now = now;
        MemberLink.from(set, true).stream()
                .filter(link -> link.isDated() || !(link.isAnnotated() || link.isFormer()))
                .sorted(Comparator.comparing(link -> !link.isAnnotated()))
                .forEach(link -> unsettled
                        .computeIfAbsent(link.member(), unused -> new ArrayList<>())
                        .add(link));
    }

    /**
     * Links the set to the wanted members, and returns whether it never had one of them.
     *
     * @param isMarked whether a node's marks name the set, as they do for a member whose link someone has deleted
     */
    boolean update(WantedLinks wanted, ZonedDateTime firstSeenAt, Predicate<Node> isMarked) {
        boolean gainedStranger = false;
        for (int place = 0; place < wanted.members().length; place++) {
            long id = wanted.members()[place];
            Node member = EntityIds.node(tx, id);
            List<MemberLink> links = Objects.requireNonNullElse(unsettled.remove(id), List.of());
            if (member == null) {
                continue;
            }
            ZonedDateTime joinedAt = first(links, MemberLink::joinedAt);
            ZonedDateTime rejoinedAt = wasMember(id) || joinedAt == null ? first(links, MemberLink::rejoinedAt) : now;
            if (joinedAt == null) {
                boolean isStranger = !wasMember(id) && !isMarked.test(member);
                gainedStranger |= isStranger;
                joinedAt = isStranger ? now : firstSeenAt;
            }
            put(keepOne(links, false, member), wanted.weight(place), joinedAt, rejoinedAt, null);
            links.stream().filter(MemberLink::isFormer).forEach(this::release);
        }
        dismissTheRest(false);
        return gainedStranger;
    }

    void retire() {
        dismissTheRest(true);
    }

    // A set that is retired may return just as it was, so its last members keep rejoinedAt, and their annotated links
    // stay as they are.
    private void dismissTheRest(boolean isRetiring) {
        unsettled.forEach((id, links) -> {
            Node member = wasMember(id) ? EntityIds.node(tx, id) : null;
            if (member != null) {
                put(
                        keepOne(links, true, member),
                        first(links, MemberLink::weight),
                        Objects.requireNonNullElse(first(links, MemberLink::joinedAt), now),
                        isRetiring ? first(links, MemberLink::rejoinedAt) : null,
                        now);
            }
            links.stream()
                    .filter(link -> !link.isFormer() && !(isRetiring && link.isAnnotated()))
                    .forEach(this::release);
        });
    }

    private boolean wasMember(long id) {
        return Arrays.binarySearch(membersBefore, id) >= 0;
    }

    /** One locked link of the type to the member, which is made if there is none. Any doubles are released. */
    private Relationship keepOne(List<MemberLink> links, boolean former, Node member) {
        Relationship kept = null;
        for (MemberLink link : links) {
            if (link.isFormer() == former && kept == null) {
                kept = EntityIds.lockedRelationship(tx, link.id());
            } else if (link.isFormer() == former) {
                release(link);
            }
        }
        return kept != null ? kept : set.createRelationshipTo(member, former ? Links.HAD_MEMBER : Links.HAS_MEMBER);
    }

    private void release(MemberLink link) {
        Relationship kept = deleteUnlessAnnotated(tx, link);
        if (kept != null) {
            CHANGING_KEYS.forEach(kept::removeProperty);
        }
    }

    /** Returns the link, locked, if it stays. It is read again under the lock, as a user may just have annotated it. */
    static @Nullable Relationship deleteUnlessAnnotated(Transaction tx, MemberLink link) {
        Relationship locked = EntityIds.lockedRelationship(tx, link.id());
        if (locked == null || Links.isAnnotated(locked, true)) {
            return locked;
        }
        locked.delete();
        return null;
    }

    private static void put(
            Relationship link,
            @Nullable Object weight,
            ZonedDateTime joinedAt,
            @Nullable ZonedDateTime rejoinedAt,
            @Nullable ZonedDateTime leftAt) {
        Map<String, @Nullable Object> wanted = new HashMap<>();
        wanted.put(Links.WEIGHT, weight);
        wanted.put(History.JOINED_AT, joinedAt);
        wanted.put(History.REJOINED_AT, rejoinedAt);
        wanted.put(History.LEFT_AT, leftAt);
        NodeKind.update(link, wanted);
    }

    private static <T> @Nullable T first(List<MemberLink> links, Function<MemberLink, @Nullable T> property) {
        return links.stream().map(property).filter(Objects::nonNull).findFirst().orElse(null);
    }
}
