package spantruss.mining;

/** Which results are wanted, and in how much detail. */
public record Request(int minK, long minWindows, Detail detail) {}
