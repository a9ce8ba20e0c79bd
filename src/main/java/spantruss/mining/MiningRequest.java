package spantruss.mining;

import spantruss.peeling.Cohesion;
import spantruss.peeling.Trusses;

/** Which results are wanted, and in how much detail. */
public record MiningRequest(int minK, long minWindows, ResultDetail detail, Cohesion cohesion) {
    public MiningRequest(int minK, long minWindows, ResultDetail detail) {
        this(minK, minWindows, detail, Trusses.INSTANCE);
    }
}
