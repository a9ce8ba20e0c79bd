package spantruss.report.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import spantruss.mining.significance.PValues;
import spantruss.mining.significance.SetTest;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Recheck;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Row;
import spantruss.report.page.Section;
import spantruss.time.WindowSize;

/** The part that says whether other settings give the same result. */
record Rechecks(Facts facts, Terms terms, int maxRows) {
    private static final int COLUMNS = 3;

    Section section() {
        String heading = "Does it hold up?";
        if (facts.rechecks().isEmpty()) {
            return new Section(heading, List.of());
        }
        TableBody body = new TableBody(maxRows);
        for (int i = 0; i < facts.comparisons().size(); i++) {
            int index = i;
            SetTest.Outcome own = facts.comparisons().get(i).outcome();
            if (facts.comparisons().size() > 1) {
                body.divide(Terms.group(facts, i), COLUMNS);
            }
            body.add(() -> row(Terms.by(terms.source().window()), own, "as on this page"));
            for (Recheck recheck : facts.rechecks()) {
                body.add(() -> row(
                        setting(recheck, terms),
                        recheck.outcomes().get(index),
                        agrees(facts, recheck, index) ? "agrees" : "differs"));
            }
        }
        Row head = Row.of(List.of(
                new Cell.Text("Compared"),
                new Cell.Text("Chance for " + (facts.confirms() ? "the group" : "all of them") + " as a whole"),
                new Cell.Text("")));
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Note("The test compares like with like within periods of time, and their length is a choice."
                        + " A sound result does not hang on such choices."));
        blocks.add(new Block.Table(Block.Layout.LIST, List.of(head), body.rows()));
        body.leftOut().ifPresent(blocks::add);
        return new Section(heading, blocks);
    }

    private static Row row(String setting, SetTest.Outcome outcome, String remark) {
        return Row.of(List.of(
                new Cell.Text(Words.capital(setting)),
                new Cell.Text(outcome.inconclusive() ? "cannot tell" : Words.chance(outcome.pValue())),
                new Cell.Text(remark)));
    }

    private static String setting(Recheck recheck, Terms terms) {
        WindowSize window = recheck.window();
        return window == null ? "without allowing for " + terms.controls() : Terms.by(window);
    }

    private static boolean agrees(Facts facts, Recheck recheck, int comparison) {
        return standsOut(facts, recheck.outcomes().get(comparison))
                == standsOut(facts, facts.comparisons().get(comparison).outcome());
    }

    private static boolean standsOut(Facts facts, SetTest.Outcome outcome) {
        return outcome.pValue() <= (facts.confirms() ? facts.level() : PValues.STANDS_OUT);
    }

    /** The sentence for the finding, if another setting gives another result. */
    static Optional<String> disagreement(Facts facts, Terms terms) {
        int count = facts.comparisons().size();
        List<String> settings = facts.rechecks().stream()
                .filter(recheck -> IntStream.range(0, count).anyMatch(i -> !agrees(facts, recheck, i)))
                .map(recheck -> setting(recheck, terms))
                .toList();
        if (settings.isEmpty()) {
            return Optional.empty();
        }
        String compared = "The result depends on the settings. Compared " + String.join(" or ", settings) + ", ";
        if (standsOut(facts, facts.comparisons().get(0).outcome())) {
            return Optional.of(compared + (count > 1 ? "not every group stands out." : "they do not stand out."));
        }
        return Optional.of(
                compared + "their figures as a whole differ from what luck gives, though that confirms none of them.");
    }
}
