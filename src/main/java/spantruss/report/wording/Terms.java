package spantruss.report.wording;

import java.util.List;
import spantruss.report.facts.Comparison;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.facts.PlainText;
import spantruss.report.facts.Source;
import spantruss.report.page.Mark;
import spantruss.time.WindowSize;

/** The words for one report's data: what its nodes, items and occasions are called, and how its times read. */
record Terms(Source source, Noun party, Noun item, Noun occasion, Times times) {
    /** A relationship or a map. */
    static final Noun ENTRY = Noun.regular("entry");

    static Terms of(Source source) {
        Noun item = Noun.ofLabel(source.itemLabel(), "item");
        Noun stay = source.visitsRepeat() ? Noun.regular("visit") : item;
        return new Terms(
                source,
                Noun.ofLabel(source.nodeLabel(), "party"),
                item,
                source.input().hasItems() ? stay : Noun.regular("contact"),
                new Times(source));
    }

    boolean hasItems() {
        return source.input().hasItems();
    }

    /** "by month", or "by periods of 5 minutes". */
    static String by(WindowSize window) {
        String length = Words.length(window, false).replaceFirst("^3 months$", "quarter");
        return Character.isLetter(length.charAt(0))
                ? "by " + length
                : "by periods of " + (window instanceof WindowSize.Numeric ? "length " : "") + length;
    }

    /** What the call's own window is called: "month", or "period" if it has no name. */
    Noun window() {
        String length = Words.length(source.window(), false);
        return Noun.regular(Character.isLetter(length.charAt(0)) ? length : "period");
    }

    /** Their names or, if those do not fit, "17 firms". */
    String names(List<Party> parties) {
        return Words.names(parties).orElse(party.count(parties.size()));
    }

    /** With whom a party's occasions count as together: "at least 2 of the others". */
    String company(Party party, Comparison comparison) {
        int company = party.record().company();
        boolean isMember = party.isConfirmed() || !comparison.isCircle();
        int others = comparison.members().size() - (isMember ? 1 : 0);
        if (others == 1) {
            return "the other";
        }
        String whom = isMember ? "the others" : "the group";
        if (company == others) {
            return isMember ? (others == 2 ? "both" : "all " + Words.count(others)) + " others" : "the whole group";
        }
        return (hasItems() ? "at least " + Words.count(company) : "one") + " of " + whom;
    }

    /** Says what being together means here, in a sentence or two. */
    String together() {
        if (!hasItems()) {
            return "A contact is one partner in one " + window().one()
                    + ", however often the two dealt with each other in it.";
        }
        String near = (window().one().equals("day") ? "on" : "in") + " the same " + window().one();
        if (source.input().within() != null) {
            WindowSize within = source.input().within(source.timing().reader());
            near = within.length() == 0
                    ? "at the same moment"
                    : "at most " + Words.length(within, true)
                            + (within instanceof WindowSize.Calendar ? "" : " in time") + " apart";
        }
        return "Two are together if they appear in the same " + item.one() + " " + near + "."
                + (source.visitsRepeat() ? " A visit is one unbroken stay at one " + item.one() + "." : "");
    }

    /** The properties of {@code controlFor}, as a list in words. */
    String controls() {
        return Words.list(
                source.input().controlFor().stream().map(Terms::quoted).toList());
    }

    /** A name from the database or the call, set off from the sentence around it. */
    static String quoted(String name) {
        return "“" + PlainText.of(name, 60) + "”";
    }

    static Mark markOf(Party party) {
        return party.isConfirmed() ? Mark.CONFIRMED : Mark.TOGETHER;
    }

    /** "Group 2", or "The group" if there is only one. */
    static String group(Facts facts, int index) {
        return facts.comparisons().size() == 1 ? "The group" : "Group " + (index + 1);
    }
}
