package spantruss.report.facts;

import java.util.List;

/**
 * All that a report knows.
 *
 * @param comparisons one for each circle, the strongest first; or a single one of all given nodes
 * @param pValueOfAll that of all given nodes as one set
 * @param level the chance that a circle and each of its members must not exceed
 * @param deleted how many of the given nodes no longer exist
 * @param shown the properties that the caller asked to see
 * @param rechecks the same test at other settings
 */
public record Facts(
        Source source,
        List<Comparison> comparisons,
        double pValueOfAll,
        double level,
        int deleted,
        List<ShownProperty> shown,
        Pictures pictures,
        List<Recheck> rechecks) {
    /** Whether the evidence confirms anyone. */
    public boolean confirms() {
        return comparisons.get(0).isCircle();
    }

    /** The given nodes: the members of each comparison, and then those that stand apart. */
    public List<Party> given() {
        return Comparison.given(comparisons);
    }

    public List<Party> apart() {
        return comparisons.stream().flatMap(one -> one.apart().stream()).toList();
    }

    Facts with(List<Recheck> made) {
        return new Facts(source, comparisons, pValueOfAll, level, deleted, shown, pictures, made);
    }

    /** About how much heap they take. */
    long bytes() {
        return Pictures.BYTES
                + comparisons.stream().mapToLong(Comparison::bytes).sum();
    }
}
