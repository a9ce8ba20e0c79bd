package spantruss.report.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.occasion.Occasions;
import spantruss.mining.significance.Explainer;
import spantruss.time.Moment;

/**
 * The counts behind the two pictures, for the first of the given nodes.
 *
 * @param columns where each column of the timeline begins; empty if no party has an occasion
 * @param windowsPerColumn more than 1 if windows had to be merged
 */
public record Pictures(List<Line> lines, List<Moment> columns, long windowsPerColumn) {
    public static final int MOST_PARTIES = 40;
    static final int MOST_COLUMNS = 120;
    static final long BYTES = 100_000;

    /**
     * The counts of one party.
     *
     * @param occasions for each column, its occasions
     * @param together for each column, those in the company that tells most
     * @param beside for each line, its occasions beside that line's party
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Line(Party party, int[] occasions, int[] together, int[] beside) {}

    /** A party with all its occasions, and those in the company that tells most. */
    @SuppressWarnings("ArrayRecordComponent")
    record Drawn(Party party, int[] occasions, int[] together) {}

    static Pictures of(List<Drawn> drawn, Scan scan, Explainer explainer, Job job) {
        Occasions all = scan.occasions();
        LongSummaryStatistics windows = drawn.stream()
                .flatMapToInt(one -> Arrays.stream(one.occasions))
                .mapToLong(all::window)
                .summaryStatistics();
        long span = windows.getCount() == 0 ? -1 : windows.getMax() - windows.getMin();
        long perColumn = Math.max(0, span) / MOST_COLUMNS + 1;
        List<Moment> columns = LongStream.rangeClosed(0, span / perColumn)
                .mapToObj(column -> scan.grid().beginning(windows.getMin() + column * perColumn))
                .toList();
        UnaryOperator<int[]> byColumn = occasions -> {
            int[] counts = new int[columns.size()];
            for (int occasion : occasions) {
                counts[(int) ((all.window(occasion) - windows.getMin()) / perColumn)]++;
            }
            return counts;
        };
        List<Line> lines = new ArrayList<>();
        for (Drawn one : drawn) {
            job.checkpoint();
            int[] beside = drawn.stream()
                    .mapToInt(other -> other.party.id() == one.party.id()
                            ? 0
                            : explainer.timesBeside(one.party.id(), other.party.id()))
                    .toArray();
            lines.add(new Line(one.party, byColumn.apply(one.occasions), byColumn.apply(one.together), beside));
        }
        return new Pictures(lines, columns, perColumn);
    }
}
