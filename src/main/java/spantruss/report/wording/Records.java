package spantruss.report.wording;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import spantruss.mining.occasion.NodeRecord;
import spantruss.mining.significance.PValues;
import spantruss.report.facts.Comparison;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Mark;
import spantruss.report.page.Row;
import spantruss.report.page.Section;

/** The part that gives each party's record against luck, as numbers and as a bar. */
record Records(Facts facts, Terms terms, int maxRows) {
    private static final int COLUMNS = 6;

    Section section() {
        if (facts.given().size() == 1) {
            Party only = facts.given().get(0);
            return new Section(
                    "The record",
                    List.of(new Block.Paragraph(only.name() + " has "
                            + terms.occasion().count(only.record().occasions()) + " in the data.")));
        }
        TableBody body = body();
        Row head = Row.of(List.of(
                new Cell.Text(Words.capital(terms.party().one())),
                new Cell.Figure("All " + terms.occasion().many()),
                new Cell.Figure("Together"),
                new Cell.Figure("By luck"),
                new Cell.Text(""),
                new Cell.Text("Chance of this by luck")));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Note(terms.together()
                + (countsSeveralAtOnce(facts)
                        ? " Each line counts only the " + terms.occasion().many() + " with as many others as it says."
                        : "")
                + " “By luck” is what each could expect if all chose at random, and stayed as busy as they were."));
        blocks.add(new Block.Table(Block.Layout.RECORDS, List.of(head), body.rows()));
        blocks.add(legend(facts, terms, true));
        body.leftOut().ifPresent(blocks::add);
        if (countsSeveralAtOnce(facts)) {
            blocks.add(
                    new Block.Note(
                            "Meeting one of the others is common, and meeting several at once is rare. So the test tries several numbers of others,"
                                    + " and each line shows the one that luck explains least. The chance allows for those tries."));
        }
        if (facts.comparisons().get(0).outcome().inconclusive()) {
            blocks.add(new Block.Note(
                    "With so few to compare with, “by luck” here mostly mirrors their own entries, and says little."));
        }
        if (facts.given().stream().anyMatch(party -> !party.isConfirmed() && party.pValue() <= PValues.STANDS_OUT)) {
            blocks.add(new Block.Note(
                    "A small chance alone confirms no one. It must also hold against the other confirmed members,"
                            + " and exceed what is usual for those around them."));
        }
        return new Section("Each one's record", blocks);
    }

    /** Whether some record takes more than one of the others for “together”, so that a meeting of two does not count in it. */
    static boolean countsSeveralAtOnce(Facts facts) {
        return facts.given().stream().anyMatch(party -> party.record().company() > 1);
    }

    private TableBody body() {
        TableBody body = new TableBody(maxRows);
        for (int i = 0; i < facts.comparisons().size(); i++) {
            Comparison one = facts.comparisons().get(i);
            if (one.isCircle()) {
                body.divide(Terms.group(facts, i) + ": confirmed as together more often than luck explains", COLUMNS);
            }
            one.members().forEach(party -> body.add(() -> row(party, one)));
        }
        addRest(body, Comparison::apart, "Not confirmed. Measured against ");
        addRest(
                body,
                Comparison::outsiders,
                "Not asked about, and not confirmed, but closer than the weakest member of ");
        return body;
    }

    private void addRest(TableBody body, Function<Comparison, List<Party>> parties, String heading) {
        for (int i = 0; i < facts.comparisons().size(); i++) {
            Comparison one = facts.comparisons().get(i);
            body.divide(heading + Terms.group(facts, i).toLowerCase(Locale.ROOT), COLUMNS);
            parties.apply(one).forEach(party -> body.add(() -> row(party, one)));
        }
    }

    private Row row(Party party, Comparison comparison) {
        NodeRecord record = party.record();
        String chance =
                !party.isConfirmed() && comparison.outcome().inconclusive() && party.pValue() > PValues.STANDS_OUT
                        ? "cannot tell"
                        : Words.chance(party.pValue());
        return Row.of(List.of(
                new Cell.Text(party.name()),
                new Cell.Figure(Words.count(record.occasions())),
                new Cell.Figure(
                        Words.count(record.inCompany()),
                        record.occasions() == 0 ? "" : "with " + terms.company(party, comparison)),
                new Cell.Figure(Words.expected(record.expectedInCompany())),
                record.occasions() == 0
                        ? new Cell.Text("")
                        : new Cell.Bar(
                                (double) record.inCompany() / record.occasions(),
                                record.expectedInCompany() / record.occasions(),
                                Terms.markOf(party)),
                new Cell.Text(record.occasions() == 0 ? "not in the data" : chance)));
    }

    static Block legend(Facts facts, Terms terms, boolean withLuck) {
        Map<Mark, String> meanings = new EnumMap<>(Mark.class);
        meanings.put(Mark.ALL, "all " + terms.occasion().many());
        if (facts.confirms()) {
            meanings.put(Mark.CONFIRMED, "together");
        }
        boolean hasOutsiders = withLuck
                && facts.comparisons().stream().anyMatch(one -> !one.outsiders().isEmpty());
        if (facts.given().size() > 1 && (!facts.confirms() || !facts.apart().isEmpty() || hasOutsiders)) {
            meanings.put(Mark.TOGETHER, facts.confirms() ? "together, not confirmed" : "together");
        }
        if (withLuck) {
            meanings.put(Mark.LUCK, "by luck");
        }
        return new Block.Legend(meanings);
    }
}
