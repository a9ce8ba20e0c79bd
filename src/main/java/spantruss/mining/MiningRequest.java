package spantruss.mining;

/** Which results are wanted, and in how much detail. */
public record MiningRequest(int minK, long minWindows, ResultDetail detail) {}
