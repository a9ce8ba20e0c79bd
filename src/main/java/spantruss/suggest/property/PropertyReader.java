package spantruss.suggest.property;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.neo4j.graphdb.Entity;

/**
 * Samples the properties that a suggestion may use.
 *
 * @param marks the properties that stored results have put on their members, which are left out
 * @param timeProperties the only properties that may be times or ends; if it is empty, any may
 */
public record PropertyReader(Set<String> marks, List<String> timeProperties) {
    public PropertySample read(List<? extends Entity> entities) {
        return PropertySample.of(entities, marks);
    }

    /** The properties of the sample that could be the time, likeliest first. */
    public List<TimeChoice> timesIn(PropertySample sample) {
        SortedSet<String> names = new TreeSet<>(sample.names());
        names.removeIf(name -> !timeProperties.isEmpty() && !timeProperties.contains(name));
        return TimeChoice.among(new PropertySample(sample.rows(), names));
    }
}
