package spantruss.report.wording;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.facts.PlainText;
import spantruss.report.facts.Request;
import spantruss.report.facts.Source;
import spantruss.report.page.Page;

/** Puts the parts of a report together. A part that has nothing to say is left out. */
public final class Report {
    private static final int LONGEST_TITLE = 150;

    private Report() {}

    public static Page of(Request request, Facts facts, String version, Instant now) {
        Terms terms = Terms.of(facts.source());
        int maxRows = request.settings().maxRows();
        String title = request.settings().title();
        return new Page(
                facts.given().size() > 1 ? "Were they together more often than luck explains?" : "A record of activity",
                title == null ? usualTitle(facts, terms) : PlainText.of(title, title.length()),
                subtitle(terms),
                Stream.of(
                                new Finding(facts, terms, request.stored()).section(),
                                new Records(facts, terms, maxRows).section(),
                                new Outcomes(facts, terms, maxRows).section(),
                                new Rechecks(facts, terms, maxRows).section(),
                                new When(facts, terms).section(),
                                new WhoWithWhom(facts, terms).section(),
                                new Evidence(facts, terms).section(),
                                new Method(request, facts, terms).section(version, now))
                        .filter(section -> !section.blocks().isEmpty())
                        .toList());
    }

    /** A heading is often all that is read, so those who are not confirmed never stand in it beside those who are. */
    private static String usualTitle(Facts facts, Terms terms) {
        List<Party> named = facts.comparisons().stream()
                .flatMap(one -> one.members().stream())
                .toList();
        return Words.names(named)
                .filter(names -> names.length() <= LONGEST_TITLE)
                .orElse("A report on " + terms.party().count(named.size()));
    }

    private static String subtitle(Terms terms) {
        Source source = terms.source();
        if (source.first() == null || source.last() == null) {
            return "No data was read.";
        }
        return "Based on " + Terms.ENTRY.count(source.ties()) + " for "
                + terms.party().count(source.nodes()) + ", " + (terms.times().areDates() ? "from " : "with times from ")
                + terms.times().day(source.first()) + " to " + terms.times().day(source.last()) + ".";
    }
}
