package spantruss.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import spantruss.config.CypherText;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.input.Placeholders;
import spantruss.input.Scan;
import spantruss.input.ScanReport;
import spantruss.input.Skip;

/** Warns of ties that were skipped, and of input that was probably not given as the caller meant it. */
public final class SkipWarnings {
    private SkipWarnings() {}

    public static List<String> of(Scan scan) {
        ScanReport report = scan.report();
        InputSettings input = scan.input();
        List<String> warnings = new ArrayList<>();
        if (input.selection().isLone()) {
            warnings.add(
                    "relType is one " + (input.selection().isMaps() ? "map" : "relationship")
                            + " and not a list, so each row of the query is mined on its own. Gather them first, as in WITH collect(r) AS ties.");
        }
        List<ScanReport.SkippedType> types = report.readableCount() == 0 ? List.of() : report.skippedTypes();
        types.forEach(type -> warnings.add("Every relationship of the type " + Refusals.show(type.name())
                + " was left out, for " + cause(type.reason(), scan) + " Their properties: "
                + (type.properties().isEmpty() ? "none" : String.join(", ", type.properties())) + "."));
        List<Skip> reasons = Arrays.stream(Skip.values())
                .filter(reason -> reason != Skip.SELF_LOOP && report.count(reason) > 0)
                .toList();
        long skipped = reasons.stream().mapToLong(report::count).sum();
        long all = skipped + report.readableCount() - report.count(Skip.EMPTY_INTERVAL);
        if (100 * skipped > all) {
            Skip main = Collections.max(reasons, Comparator.comparingLong(report::count));
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of %,d were skipped (%.1f%%), most as %s, for %s",
                    skipped,
                    all,
                    100.0 * skipped / all,
                    main.key(),
                    cause(main, scan)));
        }
        warnings.addAll(ofPlaceholders(scan));
        return warnings;
    }

    public static List<String> ofPlaceholders(Scan scan) {
        return scan.report().sharedPlaceholders().stream()
                .map(CypherText::literal)
                .map(item -> Placeholders.LEAST_NODES + " or more nodes share the item " + item
                        + ", which ties them together. If it means that there is none, write item: nullIf(…, " + item
                        + ") in the maps.")
                .toList();
    }

    private static String cause(Skip reason, Scan scan) {
        InputSettings input = scan.input();
        String example = scan.report().invalidExample();
        String unreadable = example == null ? "" : " With onInvalid: 'skip' this fails no call: " + example;
        return switch (reason) {
            case MISSING_TIME ->
                "having no time in timeProp " + Refusals.show(input.timeProperty())
                        + (scan.timing().missing().namesAny()
                                ? ". missingValues holds for starts too, so check that none of them is a real start"
                                : "")
                        + ". Where it is under another name, give maps as relType, with time: coalesce(r.one, r.other).";
            case INVALID_TIME -> "a time that cannot be read." + unreadable;
            case INVALID_WEIGHT ->
                "having no usable value in weightProperty " + Refusals.show(input.weightProperty()) + "." + unreadable;
            case EMPTY_INTERVAL -> "ending when they start. Without endExclusive they would count for that moment.";
            case NO_ITEM ->
                "having no item, or two. Add the other labels of items to through, or take their types out of relType.";
            case MISSING_NODE ->
                "a null source or target, or an item that is null, blank or 'N/A'. Check the MATCH that makes the maps of relType.";
            case SELF_LOOP -> "joining a node to itself.";
        };
    }
}
