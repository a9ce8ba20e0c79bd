package spantruss.report.page;

/** What a shape in a picture stands for. */
public enum Mark {
    ALL,
    /** Occasions together, of a node that the evidence confirms. */
    CONFIRMED,
    /** Occasions together, of any other node. */
    TOGETHER,
    LUCK
}
