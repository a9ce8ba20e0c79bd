package spantruss.rows;

/** Descriptions of the columns that several kinds of row share. */
final class ColumnHelp {
    static final String K = "The order: each edge lies in at least k - 2 triangles of the truss.";
    static final String SPAN_START = "The start of the first window, in the time property's own type.";
    static final String SPAN_END = "The end of the last window, exclusive.";
    static final String WINDOWS = "How many windows the span has.";
    static final String TRUSS_NODES = "How many nodes the truss has.";
    static final String EDGE_COUNT = "How many pairs of nodes the truss joins.";
    static final String DENSITY = "The share of all possible pairs that are joined; 1.0 is a clique.";
    static final String TIMELINE = "The span within the whole period, as a bar of text.";
    static final String NODES = "The member nodes. Built only when yielded.";
    static final String RELATIONSHIPS = "The relationships behind the pairs within the span. Built only when yielded.";

    static final String TRUSS_COUNT = "How many results there are.";
    static final String MAX_K = "The highest k of any result, or 0.";
    static final String LONGEST_SPAN = "The most windows that any result lasts, or 0.";
    static final String NODE_COUNT = "How many nodes were read.";
    static final String RELATIONSHIP_COUNT = "How many relationships were used, after filters and skipping.";
    static final String WINDOW_COUNT = "How many windows lie from the first time to the last, empty ones included.";
    static final String FIRST_TIME = "The earliest time used.";
    static final String LAST_TIME = "The latest time used.";
    static final String SKIPPED = "Counts of what was left out, by reason.";
    static final String LOAD_MILLIS = "Milliseconds spent scanning the database.";
    static final String COMPUTE_MILLIS = "Milliseconds from the end of the scan to the result.";
    static final String CONFIGURATION = "The arguments and settings used, defaults included.";

    static final String NAME = "The name of the stored result: its writeProperty.";
    static final String TRUSSES_REMOVED = "How many stored trusses were removed.";
    static final String RELATIONSHIPS_UPDATED = "How many relationships had their membership changed.";

    private ColumnHelp() {}
}
