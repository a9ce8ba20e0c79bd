package spantruss.store.write;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.server.CallersRole;
import spantruss.server.DatabaseNames;
import spantruss.store.format.History;
import spantruss.store.format.Links;
import spantruss.store.format.Marks;
import spantruss.store.format.MemberSetNode;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.SetProperties;
import spantruss.store.format.TrussNode;

/**
 * Refuses a write or drop if the caller's role (in Neo4j Enterprise) hides a part of the stored result. Hidden data
 * looks absent and raises no error, so it has to be inferred, in two ways.
 *
 * <p>By counts: the caller sees fewer nodes or marks than the last write stored. A user may simply have deleted them,
 * so this leads to a refusal only for a <em>restricted</em> role, one that is denied some label or relationship type.
 *
 * <p>By names: Neo4j lists every relationship type and property name that the database has ever used, except those that
 * the role may not see. So if the result uses a name that is not in the list, that name is hidden.
 */
record RoleCheck(StoredResult stored, CallersRole role) {
    /**
     * Throws if a restricted role may be hiding the result node. There are two signs of that. Either no result node is
     * visible, or stored nodes are visible but the result node has no {@code nextId}, as when this call has just
     * created it because it could not see the real one.
     */
    void checkResultNode() {
        if (role.hidesSomeOfTheGraph()
                && stored.resultNodes().stream().allMatch(resultNode -> resultNode.nextId() == 0)
                && (stored.resultNodes().isEmpty() || stored.ids().findAny().isPresent())) {
            throw HiddenByRole.refusal(stored.name(), "all of the graph, and does not see its SpanTrussResult node");
        }
    }

    void checkNamesAndNodes() {
        checkResultNode();
        ResultNode resultNode = stored.resultNodes().get(0);
        if (stored.hasHistory() || stored.time().keepsHistory()) {
            requireType(Links.HAD_MEMBER.name());
            Stream.of(History.NODE_KEYS, History.LINK_KEYS, List.of(SetProperties.P_VALUE))
                    .flatMap(List::stream)
                    .forEach(this::requireKey);
        }
        ResultKind kind = resultNode.kind();
        if (kind == null || resultNode.count() == 0) {
            return;
        }
        Label label = kind.nodes().label();
        stored.memberTypes().forEach(this::requireType);
        if (!stored.memberTypes().isEmpty() || kind.nodes().marksNodes()) {
            Marks.of(stored.name(), kind.nodes()).keys().forEach(this::requireKey);
        }
        if (resultNode.isComplete() && stored.ids().count() < resultNode.count() && role.hidesSomeOfTheGraph()) {
            throw HiddenByRole.refusal(
                    stored.name(),
                    "all of the graph, and sees only " + stored.ids().count() + " of the " + resultNode.count() + " "
                            + label.name() + " nodes");
        }
    }

    /**
     * Throws if the marks that a drop has found hold fewer ids than were written, because the drop would leave the
     * marks on hidden members behind for good. The number written is the sum of {@code relationshipCount} over the
     * stored trusses and of {@code nodeCount} over the stored sets.
     *
     * <p>Call it only for a restricted role; for any other role, missing members are taken to have been deleted. The
     * result must also be complete, since a write that broke off leaves counts and marks that disagree.
     *
     * @param membershipsSeen the total number of ids in the marks that were found
     */
    void checkMembers(long membershipsSeen) {

        long written = stored.trusses().stream()
                        .mapToLong(TrussNode::relationshipCount)
                        .sum()
                + stored.memberSets().mapToLong(MemberSetNode::nodeCount).sum();
        if (membershipsSeen < written) {
            throw HiddenByRole.refusal(
                    stored.name(),
                    "all of the graph, and sees only " + membershipsSeen + " of its " + written
                            + " memberships (if the others were deleted, write it again first)");
        }
    }

    private void requireType(String type) {
        Node resultNode = stored.resultNodes().get(0).node();
        requireListed(
                "the type",
                type,
                DatabaseNames::types,
                () -> resultNode
                        .createRelationshipTo(resultNode, RelationshipType.withName(type))
                        .delete());
    }

    private void requireKey(String key) {
        requireListed("the property", key, DatabaseNames::propertyKeys, () -> {
            Node probe = stored.tx().createNode();
            probe.setProperty(key, true);
            probe.delete();
        });
    }

    // Throws if the role hides this name. A database that was exported and imported may have lost a name that nothing
    // uses any more. So an unlisted name is first put on a temporary node or relationship, which makes Neo4j register
    // it, and it counts as hidden only if it is still not listed.
    private void requireListed(String what, String name, Function<Transaction, Set<String>> listed, Runnable use) {
        if (!listed.apply(stored.tx()).contains(name)) {
            use.run();
            if (!listed.apply(stored.tx()).contains(name)) {
                throw HiddenByRole.refusal(stored.name(), what + " " + Refusals.show(name));
            }
        }
    }
}
