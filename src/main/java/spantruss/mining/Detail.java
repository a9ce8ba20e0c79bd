package spantruss.mining;

/** How much of each result to keep. */
public enum Detail {
    COUNTS,
    NODES,
    EDGES
}
