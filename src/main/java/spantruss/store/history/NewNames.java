package spantruss.store.history;

import java.util.List;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.job.RefusalException;
import spantruss.store.format.History;
import spantruss.store.format.MemberLink;
import spantruss.store.format.SetProperties;

/** Refuses a write that would be the first to set a property of a name under which a user already keeps something. */
public record NewNames(String result, Job job) {
    public void checkPValue(Node set) {
        check(set, List.of(SetProperties.P_VALUE), "pairs, keepHistory, confirmed, maxPValue or controlFor");
    }

    public void checkHistory(Node set) {
        check(set, History.NODE_KEYS, "keepHistory");
        try (PeakCharge memory = job.peakCharge()) {
            MemberLink.from(set, false, memory, job)
                    .forEach(link -> check(link.relationship(), History.LINK_KEYS, "keepHistory"));
        }
    }

    public void checkResultNode(Node resultNode) {
        check(resultNode, List.of(History.PREVIOUS_UPDATED_AT), "keepHistory");
    }

    private void check(Entity holder, List<String> names, String keys) {
        for (String name : names) {
            if (holder.hasProperty(name)) {
                String own = CypherText.name(name);
                throw new RefusalException("With " + keys + ", a write sets the property "
                        + Refusals.show(name) + " on the " + (holder instanceof Relationship ? "links" : "nodes")
                        + " of the stored result " + Refusals.show(result) + ", but " + Refusals.show(holder)
                        + " already has a value of yours there. Nothing was changed. Rename the property on all of them, as in SET x."
                        + CypherText.name("my_" + name) + " = x." + own + " REMOVE x." + own
                        + ", or choose another writeProperty.");
            }
        }
    }
}
