package spantruss.rows;

import spantruss.graph.Spans;
import spantruss.input.ReadPeriod;
import spantruss.input.Scan;
import spantruss.mining.team.Team;

/**
 * What the rows of all teams of one call have in common.
 *
 * @param period the windows that the activity bar covers: those that were read, without the ones that only an end such
 *     as 9999-12-31 would add
 * @param nonEmpty the windows in which any pair of nodes has a share, that is, dealt with each other
 * @param chanceBond the highest bond in a shuffled copy of the input
 */
public record TeamBackground(Scan scan, ReadPeriod period, Spans nonEmpty, double chanceBond) {
    public String activity(Team team) {
        return Timeline.activity(team, period, nonEmpty);
    }
}
