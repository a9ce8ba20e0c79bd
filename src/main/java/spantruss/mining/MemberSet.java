package spantruss.mining;

import spantruss.graph.Spans;

/**
 * What groups, teams and pairs have in common: weighted members, a score by which the results are sorted, and the windows in
 * which the members were active together.
 */
public interface MemberSet {
    /** The members, heaviest first, by their numbers in the graph. The array is shared. */
    int[] members();

    /** The weight of the member at this place of {@link #members}. */
    Number weight(int place);

    /** The surprise of a group, the bond of a team, or the evidence of a pair. */
    double score();

    Spans episodes();
}
