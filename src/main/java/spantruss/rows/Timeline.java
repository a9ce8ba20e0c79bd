package spantruss.rows;

import spantruss.input.ReadPeriod;

/** Draws a span within the whole period. */
final class Timeline {
    private static final int WIDTH = 24;

    private Timeline() {}

    static String draw(TrussOutline span, ReadPeriod period) {
        double cellsPerWindow = (double) WIDTH / period.windowCount();
        long offset = span.firstWindow() - period.firstWindow();
        int from = (int) Math.min(WIDTH - 1, Math.round(offset * cellsPerWindow));
        int to = (int) Math.min(WIDTH, Math.max(from + 1, Math.round((offset + span.windows()) * cellsPerWindow)));
        return "·".repeat(from) + "█".repeat(to - from) + "·".repeat(WIDTH - to);
    }
}
