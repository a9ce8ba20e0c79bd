package spantruss.server;

/** The columns that cost time or memory, and so are worked out only if the query yields them. */
public enum Column {
    NODES("nodes"),
    RELATIONSHIPS("relationships"),
    ITEMS("items"),
    ASSOCIATES("associates"),
    RELATED("related"),
    SPAN_START("spanStart"),
    SPAN_END("spanEnd"),
    ACTIVITY("activity"),
    P_VALUE("pValue"),
    INCONCLUSIVE("inconclusive"),
    CIRCLE("circle"),
    TIMES_CHANCE("timesChance"),
    CHANCE_BOND("chanceBond"),
    WARNINGS("warnings"),
    INTACT("intact");

    private final String spelling;

    Column(String spelling) {
        this.spelling = spelling;
    }

    /** The column as users write it. */
    @Override
    public String toString() {
        return spelling;
    }
}
