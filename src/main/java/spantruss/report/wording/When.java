package spantruss.report.wording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.facts.Pictures;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Row;
import spantruss.report.page.Section;
import spantruss.time.Moment;
import spantruss.time.WindowSize;

/** The picture of each party's occasions over time. */
record When(Facts facts, Terms terms) {
    /** More would run into each other on a phone. */
    private static final int MOST_LABELS = 4;

    Section section() {
        Pictures pictures = facts.pictures();
        if (pictures.columns().isEmpty()) {
            return new Section("When", List.of());
        }

        List<Row> rows = new ArrayList<>();
        for (Pictures.Line line : pictures.lines()) {
            // Each line has a scale of its own, or one hub would flatten all others.
            int highest = Arrays.stream(line.occasions()).max().orElse(0);
            dividerBefore(facts, line.party()).ifPresent(text -> rows.add(Row.divider(text, 3)));
            rows.add(Row.of(List.of(
                    new Cell.Text(line.party().name()),
                    new Cell.Columns(line.occasions(), line.together(), highest, Terms.markOf(line.party())),
                    new Cell.Figure("", highest == 0 ? "none" : "up to " + Words.count(highest)))));
        }
        rows.add(Row.of(List.of(new Cell.Text(""), axis(pictures.columns()))));
        String width = terms.window().count(pictures.windowsPerColumn())
                + (terms.window().one().equals("period")
                        ? " of " + (terms.source().window() instanceof WindowSize.Numeric ? "length " : "")
                                + Words.length(terms.source().window(), true)
                        : "");
        String note = "Each column " + (pictures.windowsPerColumn() == 1 ? "is " : "merges ") + width
                + ", and its height is the number of " + terms.occasion().many() + "."
                + (terms.source().input().endProperty() != null
                                || terms.source().visitsRepeat()
                        ? " What lasts longer counts where it begins."
                        : "")
                + leftOut(facts, terms);
        return new Section(
                "When",
                List.of(
                        new Block.Note(note),
                        new Block.Table(Block.Layout.TIMELINE, List.of(), rows),
                        Records.legend(facts, terms, false)));
    }

    private Cell axis(List<Moment> columns) {
        int step = (columns.size() + MOST_LABELS - 1) / MOST_LABELS;
        SortedMap<Double, String> labels = new TreeMap<>();
        Moment second = columns.get(Math.min(step, columns.size() - 1));
        // A label at the very end would have no room.
        for (int column = 0; column == 0 || columns.size() - column >= 0.75 * step; column += step) {
            labels.put(
                    (double) column / columns.size(), terms.times().label(columns.get(column), columns.get(0), second));
        }
        return new Cell.Axis(labels);
    }

    /** The heading that sets this party and those after it off from the ones before. */
    static Optional<String> dividerBefore(Facts facts, Party party) {
        List<Party> apart = facts.apart();
        if (!apart.isEmpty() && apart.get(0).id() == party.id()) {
            return Optional.of("Not confirmed");
        }
        return IntStream.range(
                        0, facts.comparisons().size() > 1 ? facts.comparisons().size() : 0)
                .filter(i -> facts.comparisons().get(i).members().get(0).id() == party.id())
                .mapToObj(i -> Terms.group(facts, i))
                .findFirst();
    }

    /** Empty, or a sentence with a space before it. */
    static String leftOut(Facts facts, Terms terms) {
        int drawn = facts.pictures().lines().size();
        int all = facts.given().size();
        return drawn == all
                ? ""
                : " It shows the first " + drawn + " of the " + terms.party().count(all) + ".";
    }
}
