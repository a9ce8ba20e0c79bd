package spantruss.report.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.facts.ShownProperty;
import spantruss.report.facts.Summary;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Row;
import spantruss.report.page.Section;

/** The part that compares the numbers and booleans of {@code show}, when together and when apart. */
record Outcomes(Facts facts, Terms terms, int maxRows, List<Integer> decimals) {
    /** More would not fit on a phone. */
    private static final int PROPERTIES_PER_TABLE = 2;

    Outcomes(Facts facts, Terms terms, int maxRows) {
        this(
                facts,
                terms,
                maxRows,
                IntStream.range(0, facts.shown().size())
                        .mapToObj(i -> Words.decimalsFor(Stream.concat(
                                        Stream.of(facts.shown().get(i).ofOthers()),
                                        facts.given().stream()
                                                .flatMap(party -> Stream.of(
                                                        party.together().get(i),
                                                        party.apart().get(i))))
                                .filter(summary -> summary.count() > 0)
                                .mapToDouble(Summary::figure)))
                        .toList());
    }

    Section section() {
        List<Integer> summed = IntStream.range(0, facts.shown().size())
                .filter(i -> facts.shown().get(i).type() != ShownProperty.Type.TEXT)
                .boxed()
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (!summed.isEmpty()) {
            blocks.add(
                    new Block.Note(
                            (isAlone() ? "" : togetherAndApart())
                                    + "A median is the middle value. In brackets is how many values a figure rests on. These figures are not tested against luck."));
        }
        for (int from = 0; from < summed.size(); from += PROPERTIES_PER_TABLE) {
            table(summed.subList(from, Math.min(summed.size(), from + PROPERTIES_PER_TABLE)), blocks);
        }
        summed.stream()
                .map(facts.shown()::get)
                .map(Outcomes::misfits)
                .flatMap(Optional::stream)
                .forEach(text -> blocks.add(new Block.Note(text)));
        return new Section("What came of it", blocks);
    }

    private String togetherAndApart() {
        return "“Together” is as in the record above, and “apart” is all the rest"
                + (Records.countsSeveralAtOnce(facts)
                        ? ", even where a smaller number of the others was there. "
                        : ". ");
    }

    private void table(List<Integer> properties, List<Block> blocks) {
        int columns = 1 + 2 * properties.size();
        TableBody body = new TableBody(maxRows);
        for (int i = 0; i < facts.comparisons().size(); i++) {
            if (facts.comparisons().size() > 1) {
                body.divide(Terms.group(facts, i), columns);
            }
            facts.comparisons().get(i).members().forEach(party -> body.add(() -> row(party, properties)));
        }
        body.divide("Not confirmed", columns);
        facts.apart().forEach(party -> body.add(() -> row(party, properties)));
        List<Row> rows = new ArrayList<>(body.rows());
        rows.add(Row.divider("For comparison", columns));
        rows.add(Row.of(
                new Cell.Text("All other " + terms.party().many()),
                properties.stream()
                        .map(i -> new Cell.Wide(figure(facts.shown().get(i).ofOthers(), i), 2))));
        Row names = Row.of(
                new Cell.Text(""),
                properties.stream()
                        .map(facts.shown()::get)
                        .map(property -> new Cell.Wide(
                                new Cell.Figure(
                                        property.name(),
                                        property.type() == ShownProperty.Type.NUMBER ? "median" : "how often"),
                                2)));
        Row sides = Row.of(
                new Cell.Text(Words.capital(terms.party().one())),
                properties.stream().flatMap(i -> Stream.of(new Cell.Figure("Together"), new Cell.Figure("Apart"))));
        blocks.add(new Block.Table(Block.Layout.FIGURES, isAlone() ? List.of(names) : List.of(names, sides), rows));
        body.leftOut().ifPresent(blocks::add);
    }

    private boolean isAlone() {
        return facts.comparisons().get(0).members().size() == 1;
    }

    private Row row(Party party, List<Integer> properties) {
        return Row.of(
                new Cell.Text(party.name()),
                properties.stream()
                        .flatMap(i -> isAlone()
                                ? Stream.of(new Cell.Wide(figure(party.apart().get(i), i), 2))
                                : Stream.of(
                                        figure(party.together().get(i), i),
                                        figure(party.apart().get(i), i))));
    }

    private Cell figure(Summary summary, int property) {
        if (summary.count() == 0) {
            return new Cell.Figure("–");
        }
        boolean isNumber = facts.shown().get(property).type() == ShownProperty.Type.NUMBER;
        return new Cell.Figure(
                isNumber ? Words.median(summary.figure(), decimals.get(property)) : Words.share(summary.figure()),
                "(" + Words.count(summary.count()) + ")");
    }

    private static Optional<String> misfits(ShownProperty property) {
        String name = "“" + property.name() + "”";
        return property.misfits() == 0
                ? Optional.empty()
                : Optional.of("The figures leave out " + Noun.regular("value").count(property.misfits()) + " of " + name
                        + " that "
                        + (property.misfits() == 1 ? "is" : "are") + " not "
                        + (property.type() == ShownProperty.Type.NUMBER ? "a number." : "yes or no."));
    }
}
