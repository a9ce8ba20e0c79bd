package spantruss.rows;

import org.neo4j.procedure.Description;

/** What one size of window makes of the data. */
public record WindowRow(
        @Description("The size, ready to be used as the window of another call.")
        Object window,

        @Description(ColumnHelp.WINDOW_COUNT) long windowCount,

        @Description("How many of those windows have no edge. Each ends every span.")
        long emptyWindows,

        @Description("The share of edges that are present again in the next window.")
        double persistence,

        @Description("How many maximal span-trusses there are.")
        long trussCount,

        @Description(ColumnHelp.MAX_K) long maxK,
        @Description(ColumnHelp.LONGEST_SPAN) long longestSpan) {}
