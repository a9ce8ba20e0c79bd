package spantruss.rows;

import java.util.List;
import spantruss.input.ReadPeriod;
import spantruss.mining.SpanTruss;
import spantruss.mining.group.Group;

/** Draws a span, or the activity of a group, within the whole period. */
final class Timeline {
    private static final int WIDTH = 24;

    /** In the font of Browser's Table view three are equally wide, and ▓ is within 3% of them. */
    private static final String SHADES = "░▒▓█";

    private Timeline() {}

    static String draw(TrussOutline span, ReadPeriod period) {
        double cellsPerWindow = (double) WIDTH / period.windowCount();
        long offset = span.firstWindow() - period.firstWindow();
        int from = (int) Math.min(WIDTH - 1, Math.round(offset * cellsPerWindow));
        int to = (int) Math.min(WIDTH, Math.max(from + 1, Math.round((offset + span.windows()) * cellsPerWindow)));
        return "·".repeat(from) + "█".repeat(to - from) + "·".repeat(WIDTH - to);
    }

    static String activity(Group group, ReadPeriod period) {
        long windows = period.horizon() - period.firstWindow() + 1;
        List<SpanTruss> communities = group.communities();
        StringBuilder strip = new StringBuilder();
        for (int cell = 0; cell < WIDTH; cell++) {
            long first = period.firstWindow() + windowsBefore(cell, windows);
            long last = Math.max(first, period.firstWindow() + windowsBefore(cell + 1, windows) - 1);
            int shade = 0;
            for (int i = 0; i < communities.size() && communities.get(i).firstWindow() <= last; i++) {
                shade = communities.get(i).lastWindow() < first ? shade : Math.max(shade, group.third(i));
            }
            strip.append(SHADES.charAt(shade));
        }
        return strip.toString();
    }

    private static long windowsBefore(int cell, long windows) {
        return windows / WIDTH * cell + windows % WIDTH * cell / WIDTH;
    }
}
