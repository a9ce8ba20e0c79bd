package spantruss.input;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.neo4j.graphdb.Relationship;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.TieFinder;
import spantruss.input.source.RelationshipTie;
import spantruss.job.Job;
import spantruss.time.Grid;

/**
 * Checks that a relationship still gives the contacts that it gave during the scan. Since then it may have been
 * changed, or deleted and its id given to another relationship.
 */
public final class Rereader {
    private final Set<String> types;
    private final ContactReader reader;
    private final RelationshipTie tie;
    private final Set<TieFinder.Origin> found = new HashSet<>();
    private final long finalWindow;
    private final InputSettings input;

    public Rereader(
            InputSettings input, TimeSettings timing, Grid grid, ReadPeriod period, Set<String> types, Job job) {
        this.types = types;
        this.input = input;
        this.tie = new RelationshipTie(input, job);
        this.finalWindow = period.lastWindow();
        this.reader = new ContactReader(input, timing, new Windowing(grid, this::note), true, job);
    }

    /**
     * Reads the relationship again, and returns a test of whether it still gives a contact from the scan. The test is
     * valid only until this method is called again.
     */
    public Predicate<TieFinder.Origin> reread(Relationship relationship) {
        // The plugin does not know how the user's query made a map from its relationships, so there is nothing to
        // compare. The relationship is taken to be the one that was scanned, as its id is not reused while the call
        // runs.
        if (input.selection().isMaps()) {
            return origin -> true;
        }
        found.clear();
        String type = relationship.getType().name();
        if (types.contains(type) && tie.moveTo(relationship, type)) {
            reader.read(tie);
        }
        // With the key within, the contact from the scan is a meeting of two nodes, which one relationship alone cannot
        // reproduce. So it is enough that the relationship is a visit by one of the two nodes, and starts no later than
        // the meeting's window.
        return input.within() == null
                ? found::contains
                : origin -> found.stream()
                        .anyMatch(visit -> visit.firstWindow() <= origin.firstWindow()
                                && (visit.node() == origin.node() || visit.node() == origin.other()));
    }

    private void note(long tieNumber, long node, long other, long first, long last, int kind, double weight) {
        long end = last == ContactCollector.OPEN ? finalWindow : last;
        found.add(new TieFinder.Origin(tieNumber, node, other, first, end));
        found.add(new TieFinder.Origin(tieNumber, other, node, first, end));
    }
}
