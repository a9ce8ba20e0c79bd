package spantruss.procedures;

/** Descriptions of the arguments and keys that several procedures share. */
final class Help {
    static final String REL_TYPE = "A relationship type, 'A|B', a list of types, or a list of relationships.";
    static final String TIME_PROP = "The property with the time: a number, DATE, DATETIME, string, or a list of those.";
    static final String WINDOW = "The length of a window: a number in the property's own unit, or for dates a duration"
            + " such as 'PT5M', 'P1D' or 'P1M'.";
    static final String NAME = "The name of the stored result: the writeProperty that it was written with.";

    static final String INPUT_KEYS = "concurrency, from, to, origin, timezone, timeUnit, timeFormat, onInvalid,"
            + " endProperty, endExclusive, maxGap, nodeLabels, minWeight, weightProperty, through, maxGroupSize.";
    static final String KEYS = "Optional keys: ";
    static final String MINING_KEYS = KEYS + "minK, minWindows, " + INPUT_KEYS;
    static final String MAXIMAL_KEYS = KEYS + "minK, minWindows, algorithm, " + INPUT_KEYS;
    static final String WRITE_KEYS = KEYS + "writeProperty, linkMembers, batchSize, minK, minWindows, ";

    private Help() {}
}
