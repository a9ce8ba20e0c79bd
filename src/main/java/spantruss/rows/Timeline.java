package spantruss.rows;

import java.util.List;
import spantruss.graph.Spans;
import spantruss.input.ReadPeriod;
import spantruss.mining.SpanTruss;
import spantruss.mining.TrussOutline;
import spantruss.mining.group.Group;

/**
 * Draws the text bars of the columns {@code timeline} and {@code activity}. A bar stands for the whole period that was
 * read, cut into {@link #WIDTH} cells.
 */
public final class Timeline {
    private static final int WIDTH = 24;

    /**
     * The shades from none to darkest. In the font of Browser's Table view three of these characters are equally wide
     * and ▓ is within 3% of them, so the bars of different rows line up.
     */
    private static final String SHADES = "░▒▓█";

    private Timeline() {}

    /** The bar of a truss: a solid block for its span, rounded to the nearest cells and at least one cell long. */
    static String span(TrussOutline truss, ReadPeriod period) {
        double cellsPerWindow = (double) WIDTH / period.windowCount();
        long offset = truss.firstWindow() - period.firstWindow();
        int from = (int) Math.min(WIDTH - 1, Math.round(offset * cellsPerWindow));
        int to = (int) Math.min(WIDTH, Math.max(from + 1, Math.round((offset + truss.windows()) * cellsPerWindow)));
        return "·".repeat(from) + "█".repeat(to - from) + "·".repeat(WIDTH - to);
    }

    /**
     * The bar of a group. The higher the k of the group's communities in a cell, compared with its highest k, the
     * darker the cell.
     */
    public static String activity(Group group, ReadPeriod period) {
        List<SpanTruss> communities = group.communities();
        return strip(period.firstWindow(), period.windowsUpToLastStart(), (first, last) -> {
            int shade = 0;
            for (int i = 0; i < communities.size() && communities.get(i).firstWindow() <= last; i++) {
                shade = communities.get(i).lastWindow() < first ? shade : Math.max(shade, group.third(i));
            }
            return shade;
        });
    }

    /**
     * The bar of a team, or of a node in an explanation. The more of a cell's windows are among the given ones, the darker the cell. Only the windows
     * in {@code nonEmpty} count, so that windows without any data do not make the bar look paler.
     */
    public static String activity(Spans together, ReadPeriod period, Spans nonEmpty) {
        return strip(period.firstWindow(), period.windowCount(), (first, last) -> {
            long active = together.overlap(first, last);
            return active == 0 ? 0 : (int) ((3 * active - 1) / nonEmpty.overlap(first, last)) + 1;
        });
    }

    private static String strip(long firstWindow, long windows, Shading shading) {
        StringBuilder strip = new StringBuilder();
        for (int cell = 0; cell < WIDTH; cell++) {
            long first = firstWindow + windowsBefore(cell, windows);
            long last = Math.max(first, firstWindow + windowsBefore(cell + 1, windows) - 1);
            strip.append(SHADES.charAt(shading.of(first, last)));
        }
        return strip.toString();
    }

    /** How many of the bar's windows lie before this cell: {@code windows * cell / WIDTH}, without overflowing. */
    private static long windowsBefore(int cell, long windows) {
        return windows / WIDTH * cell + windows % WIDTH * cell / WIDTH;
    }

    /** Gives the index into {@link #SHADES} for the cell that covers the windows from {@code first} to {@code last}. */
    private interface Shading {
        int of(long first, long last);
    }
}
