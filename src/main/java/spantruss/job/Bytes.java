package spantruss.job;

import java.util.Locale;

/** Spells sizes as Neo4j's own memory messages do. */
public final class Bytes {
    private static final String PREFIXES = "KMGTPE";

    private Bytes() {}

    public static String readable(long bytes) {
        if (bytes < 1024) {
            return bytes + " B";
        }
        int power = (63 - Long.numberOfLeadingZeros(bytes)) / 10;
        return String.format(
                Locale.ROOT, "%.1f %ciB", bytes / (double) (1L << (10 * power)), PREFIXES.charAt(power - 1));
    }
}
