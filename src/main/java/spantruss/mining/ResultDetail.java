package spantruss.mining;

/** How much of each result to keep. */
public enum ResultDetail {
    COUNTS,
    NODES,
    EDGES
}
