package spantruss.report.page;

import java.util.List;
import java.util.SortedMap;

/** What a table has in one place. An {@code aside} is small print that goes with the text, and may be empty. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Cell {
    /** Words. */
    record Text(String text, String aside) implements Cell {
        public Text(String text) {
            this(text, "");
        }
    }

    /** A number, or the heading of a column of numbers. */
    record Figure(String text, String aside) implements Cell {
        public Figure(String text) {
            this(text, "");
        }
    }

    /** Several texts, each on a line of its own. */
    record Lines(List<Text> lines) implements Cell {}

    /** A cell that takes several columns. */
    record Wide(Cell cell, int columns) implements Cell {}

    /** A record as a bar, whose full width is all occasions. The two lengths are parts of that, from 0 to 1. */
    record Bar(double together, double luck, Mark mark) implements Cell {}

    /** Counts over time. The full height is that of {@code highest}. */
    record Columns(int[] all, int[] together, int highest, Mark mark) implements Cell {}

    /** The labels below some {@link Columns}, by the part of the full width at which each begins. */
    record Axis(SortedMap<Double, String> labels) implements Cell {}

    /** A count on a ground that is the darker, the nearer {@code depth} is to 1. */
    record Shaded(String text, double depth, Mark mark) implements Cell {}
}
