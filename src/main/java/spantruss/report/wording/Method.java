package spantruss.report.wording;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import spantruss.config.InputSettings;
import spantruss.graph.EdgeRules;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Request;
import spantruss.report.facts.Source;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Row;
import spantruss.report.page.Section;
import spantruss.store.read.SetOrigin;
import spantruss.time.TimeType;
import spantruss.time.WindowSize;

/** The last part: what was read, how it was tested, what the test cannot see, and how to get the figures again. */
record Method(Request request, Facts facts, Terms terms) {
    static final String HEADING = "How it was made";

    private static final DateTimeFormatter MADE_AT = DateTimeFormatter.ofPattern(
                    "d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    Section section(String version, Instant now) {
        List<Block> blocks = new ArrayList<>();
        Map<String, String> entries = entries();
        entries.put("Made", MADE_AT.format(now) + ", by spantruss " + version + ".");
        blocks.add(new Block.Table(
                Block.Layout.TERMS,
                List.of(),
                entries.entrySet().stream()
                        .map(entry -> Row.of(List.of(new Cell.Text(entry.getKey()), new Cell.Text(entry.getValue()))))
                        .toList()));
        List<String> warnings = Warnings.of(terms);
        if (!warnings.isEmpty()) {
            blocks.add(new Block.Subheading("Warnings about the data"));
            blocks.add(new Block.Points(warnings));
        }
        blocks.add(new Block.Subheading("The limits of the test"));
        blocks.add(new Block.Points(limits()));
        blocks.add(new Block.Subheading("To get these figures again"));
        blocks.addAll(new RepeatCall(request, facts).blocks());
        return new Section(HEADING, Section.Weight.SMALL_PRINT, blocks);
    }

    private Map<String, String> entries() {
        Source source = terms.source();
        Map<String, String> entries = new LinkedHashMap<>();
        SetOrigin stored = request.stored();
        entries.put(
                "Asked about",
                stored == null
                        ? terms.party().count(facts.given().size()) + ", chosen by whoever made this page."
                        : StoredNotes.origin(stored));
        entries.put("Read", read());
        if (!source.skipped().isEmpty()) {
            entries.put("Left out", "Entries that could not be used: " + Warnings.skipped(source) + ".");
        }
        if (source.first() != null && source.last() != null) {
            boolean hasZone = terms.times().areDates()
                    && source.timeType() != TimeType.DATE
                    && source.timeType() != TimeType.LOCAL_DATETIME;
            String zone = source.timing().reader().zone().getId();
            entries.put(
                    "Period",
                    terms.times().of(source.first()) + " to " + terms.times().of(source.last()) + ", compared "
                            + Terms.by(source.window())
                            + (source.window() instanceof WindowSize.Numeric
                                    ? ", in the unit of "
                                            + Terms.quoted(source.input().timeProperty())
                                    : "")
                            + "."
                            + (hasZone ? " Times are in " + (zone.equals("Z") ? "UTC" : zone) + "." : ""));
        }
        entries.put("Luck", luck());
        entries.put(
                "Also allowed for",
                source.input().controlFor().isEmpty()
                        ? "Nothing more: no region, trade or role."
                        : terms.controls() + ": only what is alike in that is compared.");
        entries.put(
                "To be confirmed",
                "A group, and each of its members against the others, needs a chance below " + Words.odds(facts.level())
                        + (facts.level() < 1e-6 ? " (" + facts.level() + ")" : "")
                        + ". Where outsiders, too, meet the group more often than luck gives, its members must stand out even from them.");
        entries.put(
                "Names",
                (source.nameProperties().isEmpty()
                                ? ""
                                : "From "
                                        + Words.list(source.nameProperties().stream()
                                                .map(name -> "“" + name + "”")
                                                .toList())
                                        + ". ")
                        + "Where a name is missing or taken twice, “no.” gives the number in the database.");
        return entries;
    }

    private String read() {
        InputSettings input = terms.source().input();
        List<String> types = input.selection().types();
        int largest = input.rules().maxGroupSize();
        return Terms.ENTRY.count(terms.source().ties())
                + (types.isEmpty()
                        ? " from a list that the maker of this page selected"
                        : " of the type "
                                + Words.list(types.stream().map(Terms::quoted).toList()))
                + ", each of which links one " + terms.party().one() + " to "
                + (terms.hasItems() ? "one " + terms.item().one() : "another")
                + ", with the time in " + Terms.quoted(input.timeProperty())
                + (input.endProperty() == null ? "" : " and the end in " + Terms.quoted(input.endProperty())) + "."
                + (largest == EdgeRules.ANY_GROUP_SIZE
                        ? ""
                        : " " + Words.capital(terms.item().many()) + " with more than "
                                + terms.party().count(largest) + " at once do not count.");
    }

    private String luck() {
        return "For comparison, the test supposes that the " + terms.party().many() + " chose at random within each "
                + terms.window().one()
                + ". Each stays as busy as it was, and "
                + (terms.hasItems() ? "each " + terms.item().one() : "each partner")
                + " as popular. The chances allow for having picked these out of all "
                + terms.party().count(terms.source().nodes()) + ", and are rounded up.";
    }

    private List<String> limits() {
        return List.of(
                "It sees only who was with whom, and when. It knows nothing of agreements, motives or harm.",
                "A chance here says how seldom luck gives such figures. It is not the chance that anyone is innocent or guilty."
                        + " That of a single member is a guide, since the members were picked together.",
                "Luck means choosing afresh each " + terms.window().one()
                        + ". Anything that lasts is not luck, however innocent: "
                        + (terms.hasItems()
                                ? "a region, a speciality, a consortium, a parent company, a shift or a time zone."
                                : "a friendship, a shared office, a contract, or the roles of buyer and seller."),
                "It errs on the side of caution. Those who met only a few times, or who are a large part of a small field, are often not confirmed.",
                "It takes the data as it is. Missing entries and one "
                        + terms.party().one() + " under two names can mislead it"
                        + (terms.hasItems()
                                ? ", and lots or copies of one " + terms.item().one() + " each count as evidence."
                                : "."));
    }
}
