package spantruss.report.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import spantruss.input.Skip;
import spantruss.report.facts.PlainText;
import spantruss.report.facts.Source;

/** The call's warnings. Those that would quote values or properties which nobody asked to see are worded anew without them. */
final class Warnings {
    private static final int LONGEST = 600;

    private Warnings() {}

    static List<String> of(Terms terms) {
        Source source = terms.source();
        List<String> warnings = new ArrayList<>();
        source.warnings().forEach(warning -> warnings.add(PlainText.of(warning, LONGEST)));
        long unusable = source.skipped().entrySet().stream()
                .filter(entry -> entry.getKey() != Skip.SELF_LOOP)
                .mapToLong(Map.Entry::getValue)
                .sum();
        if (100 * unusable > unusable + source.ties()) {
            warnings.add(
                    "More than one entry in a hundred could not be used. If those are not like the rest, the figures can mislead.");
        }
        if (source.hasRoundedIds()) {
            warnings.add("Some long numbers in the data were stored rounded. If they are ids, different "
                    + terms.party().many()
                    + (terms.hasItems() ? " or " + terms.item().many() : "") + " may have merged.");
        }
        if (source.input().selection().isLone()) {
            warnings.add("Only one entry was given, and not a list of all of them.");
        }
        return warnings;
    }

    /** "3 without a time and 1 without an item", or empty. */
    static String skipped(Source source) {
        return Words.list(source.skipped().entrySet().stream()
                .map(entry -> Words.count(entry.getValue()) + " " + reason(entry.getKey()))
                .toList());
    }

    private static String reason(Skip skip) {
        return switch (skip) {
            case MISSING_TIME -> "without a time";
            case INVALID_TIME -> "with a time that cannot be read";
            case SELF_LOOP -> "that tie someone to themselves";
            case INVALID_WEIGHT -> "without a usable weight";
            case EMPTY_INTERVAL -> "that end when they start";
            case NO_ITEM -> "without an item";
            case MISSING_NODE -> "that lack one of their two sides";
        };
    }
}
