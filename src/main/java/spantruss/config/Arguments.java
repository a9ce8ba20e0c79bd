package spantruss.config;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import spantruss.job.RefusalException;
import spantruss.time.Grid;
import spantruss.time.InvalidTimeException;
import spantruss.time.Moment;
import spantruss.time.Numbers;
import spantruss.time.WindowSize;
import spantruss.time.parse.TimeReader;

/** Checks the values of arguments and config keys. {@code name} is what an error calls the value. */
public final class Arguments {
    /** Ten million years. */
    private static final double LONGEST_WINDOW_SECONDS = 3.2e14;

    private Arguments() {}

    /**
     * Checks that a value is a whole number from {@code least} to {@code most}. Neo4j Browser sends parameters as
     * floats, so 3.0 is accepted too.
     */
    public static long integer(Object name, @Nullable Object value, long least, long most) {
        if (value instanceof Number number
                && (!Numbers.isFloat(number) || number.doubleValue() == Math.rint(number.doubleValue()))
                && number.longValue() >= least
                && number.longValue() <= most) {
            return number.longValue();
        }
        boolean tooHigh = value instanceof Number number && number.longValue() > most;
        String range = tooHigh || most < 1000 ? "from " + least + " to " + most : "of at least " + least;
        throw Refusals.expected(name, value, "a whole number " + range);
    }

    public static BigDecimal positive(Object name, @Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue()) && number.doubleValue() > 0) {
            return Numbers.decimal(number);
        }
        throw Refusals.expected(name, value, "a positive number");
    }

    public static String name(Object name, @Nullable Object value) {
        if (value instanceof String text && !text.isBlank() && text.indexOf('\0') < 0) {
            return text;
        }
        throw Refusals.expected(name, value, "a string that is not blank");
    }

    /**
     * Splits 'A|B' into its names. A type or label may itself contain a bar, or begin or end with a space, so text that
     * the database knows as a name is neither split nor stripped.
     */
    public static List<String> splitAtBars(String written, Predicate<String> isKnown) {
        return isKnown.test(written)
                ? List.of(written)
                : Arrays.stream(written.split("\\|", -1))
                        .map(part -> isKnown.test(part) ? part : part.strip())
                        .toList();
    }

    public static WindowSize window(Object name, @Nullable Object value) {
        if (value instanceof Number) {
            return new WindowSize.Numeric(positive(name, value));
        }
        if (value instanceof String text && Numbers.parse(text) != null) {
            throw Refusals.expected(name, value, "a number without quotes: " + text.strip());
        }
        WindowSize.Calendar size = WindowSize.Calendar.from(value);
        if (size == null || !size.isPositive() || size.meanSeconds() > LONGEST_WINDOW_SECONDS) {
            throw Refusals.expected(
                    name,
                    value,
                    "a positive number for numeric times, or a positive duration that fits the calendar, such as 'PT5M'"
                            + " (five minutes), 'P1D' (a day) or 'P1M' (a month)");
        }
        return size;
    }

    /**
     * Checks a length of time that may be 0, such as {@code within}. It must be of the same kind as the window, a
     * number or a duration, unless {@code timeUnit} says how to convert between the two.
     */
    static WindowSize distance(Object name, Object value, TimeReader reader) {
        WindowSize.Calendar duration = WindowSize.Calendar.from(value);
        boolean zero = value instanceof Number number
                ? number.doubleValue() == 0
                : duration != null && !duration.hasNegativePart() && duration.meanSeconds() == 0;
        if (zero) {
            return new WindowSize.Numeric(BigDecimal.ZERO);
        }
        if (value instanceof Number number && number.doubleValue() < 0) {
            throw Refusals.expected(name, value, "0 or more");
        }
        WindowSize size = window(name, value);
        if (size instanceof WindowSize.Calendar != reader.calendar() && reader.unit() == null) {
            throw Refusals.expected(
                    name,
                    value,
                    reader.calendar()
                            ? "a duration as window is, such as 'PT1M' for a minute"
                            : "a number as window is, in the unit of the times");
        }
        return size;
    }

    public static Moment time(Object name, @Nullable Object value, TimeReader reader) {
        if (value == null) {
            throw Refusals.expected(name, null, "a time");
        }
        return reading(name, value, () -> reader.readArgument(value));
    }

    /** Reads an argument as a time, and returns the number of the window that contains it. */
    public static long windowAt(Object name, @Nullable Object value, TimeReader reader, Grid grid) {
        Moment moment = time(name, value, reader);
        return reading(name, value, () -> grid.windowOf(moment));
    }

    public static List<Node> nodes(Object name, @Nullable Object value) {
        List<?> entries = value == null ? List.of() : Refusals.entries(value);
        if (entries.isEmpty() || !entries.stream().allMatch(Node.class::isInstance)) {
            throw Refusals.expected(name, value, "a node or a list of nodes, from an earlier MATCH");
        }
        List<Node> nodes = entries.stream().map(Node.class::cast).toList();
        if (nodes.stream().anyMatch(Arguments::isVirtual)) {
            throw new RefusalException(
                    name
                            + " holds a virtual node, but must hold nodes stored in the database. Give the node that it was made from.");
        }
        return nodes;
    }

    /** Whether this is one of APOC's virtual nodes or relationships, which are not stored and have negative ids. */
    @SuppressWarnings({"deprecation", "removal"})
    public static boolean isVirtual(Entity entity) {
        return entity.getId() < 0;
    }

    private static <T> T reading(Object name, @Nullable Object value, Supplier<T> read) {
        try {
            return read.get();
        } catch (InvalidTimeException e) {
            throw new RefusalException(name + " is " + Refusals.show(value) + ", which " + e.getMessage() + ".");
        }
    }
}
