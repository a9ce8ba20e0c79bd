package spantruss.input.source;

import java.util.Set;
import java.util.function.Predicate;
import org.neo4j.graphdb.Transaction;
import spantruss.config.InputSettings;
import spantruss.job.Job;

/** Where a call's ties come from. Every kind of input enters through this. */
public interface TieSource {
    /** Checks what the settings name against the database. */
    static TieSource of(Transaction tx, InputSettings input, Job job) {
        return new RelationshipTies(tx, RelationshipScan.of(tx, input, job), input, job);
    }

    /** Visits each tie once, until the visitor returns false. */
    void forEachWhile(Predicate<Tie> visitor);

    /** The types of the relationships behind the ties. */
    Set<String> types();

    /** Names an item in an error. */
    String describeItem(long item);
}
