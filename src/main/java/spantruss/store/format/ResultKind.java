package spantruss.store.format;

/** What a stored result holds. */
public enum ResultKind {
    MAXIMAL("maximal", NodeKind.TRUSS, "spanTruss", 1),
    COMMUNITIES("communities", NodeKind.TRUSS, "spanTruss", 1),
    GROUPS("groups", NodeKind.GROUP, "spanGroup", 2),
    TEAMS("teams", NodeKind.TEAM, "spanTeam", 3),
    PAIRS("pairs", NodeKind.PAIR, "spanPair", 5);

    private final String storedName;
    private final NodeKind nodes;
    private final String defaultName;
    private final long firstFormat;

    ResultKind(String storedName, NodeKind nodes, String defaultName, long firstFormat) {
        this.storedName = storedName;
        this.nodes = nodes;
        this.defaultName = defaultName;
        this.firstFormat = firstFormat;
    }

    /** The value of the result node's property {@code kind}. */
    String storedName() {
        return storedName;
    }

    /** The kind of node that each row is stored as. */
    public NodeKind nodes() {
        return nodes;
    }

    /** The name of a result that is written without {@code writeProperty}. */
    public String defaultName() {
        return defaultName;
    }

    /** The lowest {@code formatVersion} in which a result of this kind can be stored. */
    long firstFormat() {
        return firstFormat;
    }
}
