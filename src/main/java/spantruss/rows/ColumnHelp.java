package spantruss.rows;

/** Descriptions of the columns that several kinds of row share. */
public final class ColumnHelp {
    public static final String K =
            "The order: each edge lies in at least k - 2 triangles of a truss; each node has at least k neighbours in a core.";
    public static final String SPAN_START = "The start of the first window, in the time property's own type.";
    public static final String SPAN_END = "The end of the last window, exclusive.";
    public static final String WINDOWS = "How many windows the span has.";
    public static final String TRUSS_NODES = "How many nodes the truss has.";
    public static final String EDGE_COUNT = "How many pairs of nodes the truss joins.";
    public static final String DENSITY = "The share of all possible pairs that are joined; 1.0 is a clique.";
    public static final String TIMELINE = "The span within the whole period, as a bar of text.";
    public static final String NODES = "The member nodes. Built only when yielded.";
    public static final String RELATIONSHIPS =
            "The relationships behind the pairs within the span. Built only when yielded.";

    public static final String ITEMS =
            "The five items that join the members most: nodes, or the values that maps gave. Empty for direct ties. Built only when yielded.";

    public static final String P_VALUE =
            "At most how likely it is that luck alone makes any set of nodes look this close. 0.05 or less stands out, but is no proof of wrongdoing. Computed only when yielded.";
    public static final String TRUSS_COUNT = "How many results there are.";
    public static final String MAX_K = "The highest k of any result, or 0.";
    public static final String LONGEST_SPAN = "The most windows that any result lasts, or 0.";
    public static final String NODE_COUNT = "How many nodes were read.";
    public static final String RELATIONSHIP_COUNT = "How many relationships were used, after filters and skipping.";
    public static final String WINDOW_COUNT =
            "How many windows lie from the first time to the last, empty ones included.";
    public static final String FIRST_TIME = "The earliest time used.";
    public static final String LAST_TIME = "The latest time used.";
    public static final String SKIPPED = "Counts of what was left out, by reason.";
    public static final String LOAD_MILLIS = "Milliseconds spent scanning the database.";
    public static final String COMPUTE_MILLIS = "Milliseconds from the end of the scan to the result.";
    public static final String CONFIGURATION = "The arguments and settings used, defaults included.";

    public static final String NAME = "The name of the stored result: its writeProperty.";
    public static final String TRUSSES_REMOVED = "How many stored trusses, groups or teams were removed.";
    public static final String RELATIONSHIPS_UPDATED = "How many relationships had their membership changed.";

    public static final String COMMUNITY_COUNT = "How many communities those groups join.";
    public static final String SEED_COUNT = "How many distinct sets of nodes were searched for a team.";
    public static final String CHANCE_BOND = "The bond of the best team in a shuffled copy of the input, or 0.";
    public static final String WRITE_MILLIS = "Milliseconds spent storing the result.";
    public static final String TRUSSES_ADDED = "How many trusses, groups or teams were stored for the first time.";
    public static final String NODES_UPDATED = "How many nodes had their groups, teams or score changed.";

    public static final String PERIOD = "The first and last time, as dates wherever they have a calendar.";
    public static final String WARNINGS =
            "What looks wrong with the call or the data, each with its cure. Empty for clean data.";

    private ColumnHelp() {}
}
