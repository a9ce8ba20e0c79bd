package spantruss.rows;

/** Descriptions of the columns that several kinds of row share. */
final class ColumnHelp {
    static final String K =
            "The order: each edge lies in at least k - 2 triangles of a truss; each node has at least k neighbours in a core.";
    static final String SPAN_START = "The start of the first window, in the time property's own type.";
    static final String SPAN_END = "The end of the last window, exclusive.";
    static final String WINDOWS = "How many windows the span has.";
    static final String TRUSS_NODES = "How many nodes the truss has.";
    static final String EDGE_COUNT = "How many pairs of nodes the truss joins.";
    static final String DENSITY = "The share of all possible pairs that are joined; 1.0 is a clique.";
    static final String TIMELINE = "The span within the whole period, as a bar of text.";
    static final String NODES = "The member nodes. Built only when yielded.";
    static final String RELATIONSHIPS = "The relationships behind the pairs within the span. Built only when yielded.";

    static final String ITEMS =
            "The five items that join the members most: nodes, or the values that maps gave. Empty for direct ties. Built only when yielded.";

    static final String ACTIVITY_TOGETHER =
            "When the occasions together began, as a strip of text: the darker, the more of the time.";
    static final String ITEMS_TOGETHER =
            "All the items of the occasions together, in order of time. Empty for direct ties. Built only when yielded.";
    static final String P_VALUE =
            "At most how likely it is that luck alone makes any set of nodes look this close. 0.05 or less stands out, but is no proof of wrongdoing. Computed only when yielded.";
    static final String INCONCLUSIVE =
            "True if the set does not stand out, but had too few others to be compared with, so that the data cannot tell. Computed only when yielded.";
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
    static final String TRUSSES_REMOVED = "How many stored trusses or sets were removed.";
    static final String RELATIONSHIPS_UPDATED = "How many relationships had their membership changed.";

    static final String COMMUNITY_COUNT = "How many communities those groups join.";
    static final String SEED_COUNT = "How many distinct sets of nodes were searched for a team.";
    static final String CHANCE_BOND = "The bond of the best team in a shuffled copy of the input, or 0.";
    static final String WRITE_MILLIS = "Milliseconds spent storing the result.";
    static final String TRUSSES_ADDED = "How many trusses or sets were stored for the first time.";
    static final String NODES_UPDATED = "How many nodes had their sets or their score changed.";

    static final String PERIOD = "The first and last time, as dates wherever they have a calendar.";
    static final String WARNINGS =
            "What looks wrong with the call or the data, each with its cure. Empty for clean data.";

    private ColumnHelp() {}
}
