package spantruss.input.source;

import java.util.Set;
import java.util.function.Predicate;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.server.EntityIds;

/** The ties that relationships are. */
record RelationshipTies(Transaction tx, RelationshipScan scan, InputSettings input, Job job) implements TieSource {
    @Override
    public void forEachWhile(Predicate<Tie> visitor) {
        RelationshipTie tie = new RelationshipTie(input, job);
        scan.forEachWhile("loading", relationship -> !tie.moveTo(relationship) || visitor.test(tie));
    }

    @Override
    public Set<String> types() {
        return scan.types();
    }

    @Override
    public String describeItem(long id) {
        Node item = EntityIds.node(tx, id);
        return item == null ? "a deleted node" : Refusals.show(item) + " " + Refusals.show(item.getAllProperties());
    }
}
