package spantruss.suggest.model;

import java.util.ArrayList;
import java.util.List;
import org.neo4j.graphdb.Relationship;
import spantruss.job.Job;

/** The ties of a model that have been read so far, charged to the job. A tie counts once for each of its times. */
final class GatheredTies {
    /** An allowance for one tie: its {@link SampledTie}, the nodes and values in that, and a trial's map of it. */
    private static final int BYTES_PER_TIE = 400;

    private final Model model;
    private final Job job;
    private final List<SampledTie> ties = new ArrayList<>();
    private int count;

    GatheredTies(Model model, Job job) {
        this.model = model;
        this.job = job;
    }

    void addTiesOf(Relationship relationship) {
        for (SampledTie tie : model.tiesOf(relationship)) {
            job.charge((long) BYTES_PER_TIE * tie.timeCount());
            count += tie.timeCount();
            ties.add(tie);
        }
    }

    int count() {
        return count;
    }

    List<SampledTie> list() {
        return ties;
    }
}
