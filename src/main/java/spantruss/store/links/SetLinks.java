package spantruss.store.links;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.server.EntityIds;
import spantruss.store.format.History;
import spantruss.store.format.Links;
import spantruss.store.format.MemberLink;
import spantruss.store.format.MemberSetNode;

/**
 * The links between one set and one node that writes may change, locked and as they are now.
 *
 * <p>A member has one {@code HAS_MEMBER} link, and a former member that is remembered has one {@code HAD_MEMBER} link.
 * Any other link is <em>released</em>: it is deleted, unless it is annotated. Then it keeps the user's properties, and
 * with history {@code joinedAt}, by which it is known and used again if the member comes or goes once more.
 */
final class SetLinks {
    /** Of two links of one type the first is kept, so that the plain one goes. */
    private static final Comparator<MemberLink> PREFERRED_FIRST =
            Comparator.comparing(MemberLink::isFormer).thenComparing(link -> !link.isAnnotated());

    private final Node set;
    private final Node member;
    private final boolean hasHistory;
    private final List<MemberLink> links = new ArrayList<>();

    /**
     * Locks the links and reads them again, since a user or an earlier step of this write may have changed them.
     *
     * @param before the set as the write first read it, or null for a new one
     */
    SetLinks(Transaction tx, Node set, Node member, long[] linkIds, @Nullable MemberSetNode before) {
        this.set = set;
        this.member = member;
        this.hasHistory = History.isOn(set);
        Arrays.stream(linkIds)
                .mapToObj(id -> EntityIds.lockedRelationship(tx, id))
                .filter(Objects::nonNull)
                .map(link -> MemberLink.of(link, hasHistory))
                .filter(link -> link.isDated()
                        || !(link.isAnnotated() || link.isFormer())
                        || (before != null && before.owns(link.relationship())))
                .sorted(PREFERRED_FIRST)
                .forEach(links::add);
    }

    Node member() {
        return member;
    }

    boolean leadToPresentMember() {
        return links.stream().anyMatch(link -> link.leadsToMember(null));
    }

    @Nullable
    Object weight() {
        return values(MemberLink::weight).findFirst().orElse(null);
    }

    @Nullable
    ZonedDateTime joinedAt() {
        return values(MemberLink::joinedAt).min(Comparator.naturalOrder()).orElse(null);
    }

    @Nullable
    ZonedDateTime rejoinedAt() {
        return values(MemberLink::rejoinedAt).max(Comparator.naturalOrder()).orElse(null);
    }

    private <T> Stream<T> values(Function<MemberLink, @Nullable T> property) {
        return links.stream().map(property).filter(Objects::nonNull);
    }

    /** Leaves one link, to a member. The times are stored only if the set has history. */
    void join(@Nullable Object weight, @Nullable ZonedDateTime joinedAt, @Nullable ZonedDateTime rejoinedAt) {
        MemberLink.put(keepOne(false), hasHistory, weight, joinedAt, rejoinedAt, null);
        links.stream().filter(MemberLink::isFormer).forEach(this::release);
    }

    /** Leaves one link, to a member that has left a set with history. */
    void leave(ZonedDateTime now) {
        MemberLink.put(keepOne(true), true, weight(), Objects.requireNonNullElse(joinedAt(), now), null, now);
        releasePresent();
    }

    /**
     * Leaves one link, to a last member of a retired set. That set may return just as it was, so the member keeps
     * {@code rejoinedAt}, and its annotated links stay as they are.
     *
     * @param retiredAt null if the set gets no place in a history
     */
    void retire(@Nullable ZonedDateTime retiredAt) {
        ZonedDateTime joinedAt = retiredAt == null ? null : Objects.requireNonNullElse(joinedAt(), retiredAt);
        MemberLink.put(keepOne(true), retiredAt != null, weight(), joinedAt, rejoinedAt(), retiredAt);
        deletePlain();
    }

    /** Releases the {@code HAS_MEMBER} links. */
    void releasePresent() {
        present().forEach(this::release);
    }

    /** Takes the weight off the {@code HAS_MEMBER} links, and leaves them in place. */
    void removeWeights() {
        present().forEach(link -> link.relationship().removeProperty(Links.WEIGHT));
    }

    /** Deletes the {@code HAS_MEMBER} links that are not annotated. */
    void deletePlain() {
        present().filter(link -> !link.isAnnotated()).forEach(this::release);
    }

    private Stream<MemberLink> present() {
        return links.stream().filter(link -> !link.isFormer());
    }

    /** One link of the type, which is made if there is none. Any doubles are released. */
    private Relationship keepOne(boolean former) {
        List<MemberLink> ofType =
                links.stream().filter(link -> link.isFormer() == former).toList();
        ofType.stream().skip(1).forEach(this::release);
        return ofType.isEmpty()
                ? set.createRelationshipTo(member, former ? Links.HAD_MEMBER : Links.HAS_MEMBER)
                : ofType.get(0).relationship();
    }

    private void release(MemberLink link) {
        if (link.isAnnotated()) {
            MemberLink.put(link.relationship(), hasHistory, null, link.joinedAt(), null, null);
        } else {
            link.relationship().delete();
        }
    }
}
