package spantruss.report.wording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.mining.significance.PValues;
import spantruss.report.facts.Comparison;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.page.Block;
import spantruss.report.page.Section;
import spantruss.store.read.SetOrigin;

/** The first part: whom the evidence confirms, or that the data cannot tell, or that luck can explain it. */
record Finding(Facts facts, Terms terms, @Nullable SetOrigin stored) {
    private static final int GROUPS_TOLD = 3;

    /** So many times what luck gives is "far more". */
    private static final int FAR_MORE = 3;

    Section section() {
        List<Block> blocks = new ArrayList<>();
        if (facts.confirms()) {
            confirmed(blocks);
        } else {
            whyItCannotTell().ifPresentOrElse(why -> cannotTell(why, blocks), () -> luck(blocks));
        }
        Stream.of(Rechecks.disagreement(facts, terms), StoredNotes.changes(facts, terms, stored), deleted(), warnings())
                .flatMap(Optional::stream)
                .forEach(text -> blocks.add(new Block.Paragraph(text)));
        return new Section("The finding", facts.confirms() ? Section.Weight.ALERT : Section.Weight.LEAD, blocks);
    }

    private void confirmed(List<Block> blocks) {
        List<Comparison> groups = facts.comparisons();
        if (groups.size() == 1) {
            blocks.add(new Block.Headline(claim(groups.get(0))));
            blocks.add(new Block.Paragraph(example(groups.get(0)) + " By luck alone, the chance that any "
                    + Words.count(groups.get(0).members().size()) + " of the "
                    + terms.party().count(terms.source().nodes()) + " would look this close is "
                    + Words.chance(groups.get(0).outcome().pValue()) + "."));
        } else {
            blocks.add(new Block.Headline(
                    "The evidence confirms " + Words.count(groups.size()) + " separate groups, each on its own."));
            Stream<String> told = IntStream.range(0, Math.min(GROUPS_TOLD, groups.size()))
                    .mapToObj(i -> Terms.group(facts, i) + ": " + claim(groups.get(i)) + " " + example(groups.get(i)));
            Stream<String> rest = groups.size() > GROUPS_TOLD
                    ? Stream.of("The other groups are in the table below.")
                    : Stream.empty();
            blocks.add(new Block.Points(Stream.concat(told, rest).toList()));
        }
        if (!facts.apart().isEmpty()) {
            boolean mayBeLuck = facts.apart().stream().allMatch(party -> party.pValue() > PValues.STANDS_OUT);
            blocks.add(new Block.Paragraph("The evidence does not confirm "
                    + Words.names(facts.apart()).orElse("the other " + terms.names(facts.apart()))
                    + (mayBeLuck ? ", whose part luck can explain." : ".")));
        }
        if (WhoWithWhom.isUneven(facts)) {
            blocks.add(new Block.Paragraph(
                    "Some members were seldom or never with each other; see “" + WhoWithWhom.HEADING + "”."));
        }
        if (groups.stream().anyMatch(group -> !group.outsiders().isEmpty())) {
            blocks.add(
                    new Block.Paragraph(
                            "The table below also names some who were not asked about, because they are closer than the weakest member."));
        }
        blocks.add(new Block.Paragraph("This is no proof of wrongdoing. " + innocentCauses()));
    }

    private String innocentCauses() {
        if (!terms.source().input().controlFor().isEmpty()) {
            return "The test allows for " + terms.controls()
                    + ", but anything else that they have in common, such as an owner or an employer, can look the same.";
        }
        return terms.hasItems()
                ? "A common region, speciality, owner or employer can look the same."
                : "Colleagues, friends and regular business partners look the same.";
    }

    private String claim(Comparison group) {
        boolean isFar = group.members().stream()
                .allMatch(party ->
                        party.record().inCompany() >= FAR_MORE * party.record().expectedInCompany());
        return Words.names(group.members()).orElse(terms.names(group.members()) + ", named below,") + " "
                + wereTogether() + (isFar ? " far" : "") + " more often than luck explains.";
    }

    private String wereTogether() {
        if (!terms.hasItems()) {
            return "were in contact with each other";
        }
        return "appeared together in " + terms.item().many()
                + (terms.source().input().within() == null ? "" : ", at about the same time,");
    }

    /** It quotes the weakest record, so that the reader is not shown the best case as the rule. */
    private String example(Comparison group) {
        Party weakest = Collections.min(
                group.members(),
                Comparator.comparingDouble(party -> party.record().evidence()));
        boolean isPair = group.members().size() == 2;
        String company = isPair
                ? group.members()
                        .get(group.members().get(0).id() == weakest.id() ? 1 : 0)
                        .name()
                : terms.company(weakest, group);
        return (isPair ? weakest.name() : "Even " + weakest.name() + ", for whom the evidence is weakest,")
                + " was with " + company
                + " in " + Words.count(weakest.record().inCompany()) + " of "
                + terms.occasion().count(weakest.record().occasions())
                + ", where luck gives about " + Words.expected(weakest.record().expectedInCompany()) + ".";
    }

    private Optional<String> whyItCannotTell() {
        Comparison all = facts.comparisons().get(0);
        if (all.members().size() == 1) {
            return Optional.of(
                    "Only one " + terms.party().one()
                            + " was asked about, and the test is about two or more. This page shows its activity, and names no one else.");
        }
        long active = all.members().stream()
                .filter(party -> party.record().occasions() > 0)
                .count();
        if (active < 2) {
            return Optional.of((active == 0 ? "None of them appears" : "Only one of them appears")
                    + " in the data that was read.");
        }
        if (all.outcome().inconclusive()) {
            return Optional.of("The data holds too few other " + terms.party().many()
                    + (terms.source().input().controlFor().isEmpty()
                            ? " to compare them with, as in an extract that has only their own entries. It would take those of the others too, or longer periods."
                            : " that are like them in " + terms.controls()
                                    + ", so they could be compared mainly with themselves."));
        }
        if (all.outcome().pValue() <= PValues.STANDS_OUT) {
            return Optional.of(
                    "Taken as a whole, their figures differ from what luck gives, but the evidence confirms none of them."
                            + " That happens when their own records are too short, when others around them are just as close, or when they are most of the data.");
        }
        if (terms.source().hasNoChoice()) {
            return Optional.of("The data is divided so finely that there is almost nothing to compare each "
                    + terms.occasion().one() + " with, so no one could stand out.");
        }
        return Optional.empty();
    }

    private String them() {
        return Words.names(facts.given()).orElse("these " + terms.names(facts.given()));
    }

    private void cannotTell(String why, List<Block> blocks) {
        // The data may well hold a lone suspect's partners, so it is not the data that falls short.
        blocks.add(new Block.Headline((facts.given().size() == 1
                        ? "One record alone cannot tell whether " + them() + " was together with anyone"
                        : "The data cannot tell whether " + them() + " were together")
                + " more often than luck explains."));
        blocks.add(new Block.Paragraph(why));
        blocks.add(new Block.Paragraph("This page is evidence neither for nor against anyone."));
    }

    private void luck(List<Block> blocks) {
        List<Party> given = facts.given();
        long together =
                given.stream().mapToLong(party -> party.record().together()).sum();
        long all = given.stream().mapToLong(party -> party.record().occasions()).sum();
        double expected =
                given.stream().mapToDouble(party -> party.record().expected()).sum();
        blocks.add(new Block.Headline(
                together == 0
                        ? "There is nothing for luck to explain: " + them() + " were never together."
                        : "Luck can explain how often " + them() + " "
                                + wereTogether().replaceFirst(",$", "") + "."));
        if (together > 0) {
            blocks.add(new Block.Paragraph("Added up over all of them, " + Words.count(together) + " of their "
                    + terms.occasion().count(all) + (together == 1 ? " was" : " were")
                    + " with another of them, where luck gives about "
                    + Words.expected(expected) + ". Among "
                    + terms.party().count(terms.source().nodes()) + ", some can look this close by chance."));
        }
        blocks.add(
                new Block.Paragraph(
                        "This page gives no ground for suspicion. It is no proof of innocence either: the test sees only who was with whom, and errs on the side of caution."));
    }

    private Optional<String> deleted() {
        return facts.deleted() == 0
                ? Optional.empty()
                : Optional.of(Words.count(facts.deleted()) + " of those asked about "
                        + (facts.deleted() == 1 ? "has" : "have")
                        + " been deleted from the database, and cannot be shown.");
    }

    private Optional<String> warnings() {
        int count = Warnings.of(terms).size();
        return count == 0
                ? Optional.empty()
                : Optional.of("Before relying on this, read the " + (count == 1 ? "warning" : count + " warnings")
                        + " about the data under “" + Method.HEADING + "”.");
    }
}
