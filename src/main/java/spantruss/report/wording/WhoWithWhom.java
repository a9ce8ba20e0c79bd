package spantruss.report.wording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.facts.Pictures;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Mark;
import spantruss.report.page.Row;
import spantruss.report.page.Section;

/** The picture of how often each two parties were together. */
record WhoWithWhom(Facts facts, Terms terms) {
    /** If the names together are longer, they do not fit above the columns, which then get numbers. */
    private static final int LONGEST_HEAD = 42;

    static final String HEADING = "Who with whom";

    /** Two members who were together less than one in so many times as often as the closest two of their circle were "seldom" so. */
    private static final int SELDOM = 5;

    /** Whether a circle is more like a star or a chain than like a clique, which the finding has to say. */
    static boolean isUneven(Facts facts) {
        List<Pictures.Line> lines = facts.pictures().lines();
        Map<Integer, IntSummaryStatistics> byCircle = new HashMap<>();
        for (int own = 0; own < lines.size(); own++) {
            int circle = lines.get(own).party().circle();
            for (int other = 0; other < own; other++) {
                if (circle > 0 && circle == lines.get(other).party().circle()) {
                    byCircle.computeIfAbsent(circle, unused -> new IntSummaryStatistics())
                            .accept(lines.get(own).beside()[other]);
                }
            }
        }
        return byCircle.values().stream().anyMatch(counts -> (long) SELDOM * counts.getMin() < counts.getMax());
    }

    Section section() {
        List<Pictures.Line> lines = facts.pictures().lines();
        int most = lines.stream()
                .flatMapToInt(line -> Arrays.stream(line.beside()))
                .max()
                .orElse(0);
        if (most == 0) {
            return new Section(HEADING, List.of());
        }
        boolean isNumbered =
                lines.stream().mapToInt(line -> line.party().name().length()).sum() > LONGEST_HEAD;
        Row head = Row.of(
                new Cell.Text(""),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new Cell.Figure(
                                isNumbered
                                        ? Words.count(i + 1L)
                                        : lines.get(i).party().name())));
        // A hub that is not confirmed must not make those who are look pale.
        int confirmed =
                (int) lines.stream().filter(line -> line.party().isConfirmed()).count();
        int darkest = confirmed < 2
                ? most
                : lines.stream()
                        .limit(confirmed)
                        .flatMapToInt(line -> Arrays.stream(line.beside(), 0, confirmed))
                        .max()
                        .orElse(0);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int own = i;
            Party party = lines.get(i).party();
            When.dividerBefore(facts, party).ifPresent(text -> rows.add(Row.divider(text, lines.size() + 1)));
            rows.add(Row.of(
                    new Cell.Text((isNumbered ? (i + 1) + ". " : "") + party.name()),
                    IntStream.range(0, lines.size()).mapToObj(other -> cell(lines, own, other, Math.max(1, darkest)))));
        }
        String note = "How many " + terms.occasion().many() + " each two had together"
                + (Records.countsSeveralAtOnce(facts) ? ", with or without the rest" : "")
                + (isNumbered ? ". The columns are in the order of the lines" : "")
                + ". These are plain counts, so the busiest have high ones by luck alone." + When.leftOut(facts, terms);
        return new Section(
                HEADING, List.of(new Block.Note(note), new Block.Table(Block.Layout.MATRIX, List.of(head), rows)));
    }

    private static Cell cell(List<Pictures.Line> lines, int own, int other, double most) {
        if (own == other) {
            return new Cell.Figure("");
        }
        int count = lines.get(own).beside()[other];
        boolean isInCircle = lines.get(own).party().isConfirmed()
                && lines.get(own).party().circle() == lines.get(other).party().circle();
        return new Cell.Shaded(
                Words.count(count), Math.min(1, count / most), isInCircle ? Mark.CONFIRMED : Mark.TOGETHER);
    }
}
