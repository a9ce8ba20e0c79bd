package spantruss.report.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import spantruss.advice.ControlWarnings;
import spantruss.advice.IdWarnings;
import spantruss.advice.ItemWarnings;
import spantruss.advice.SkipWarnings;
import spantruss.advice.TimeWarnings;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.input.Scan;
import spantruss.input.ScanReport;
import spantruss.input.Skip;
import spantruss.time.Moment;
import spantruss.time.TimeType;
import spantruss.time.WindowSize;

/**
 * What was read, and how.
 *
 * @param nodeLabel the label that the nodes have in common, or null
 * @param itemLabel the same for the items
 * @param nameProperties those from which names were taken
 * @param nodes how many have an occasion
 * @param last the latest start
 * @param visitsRepeat whether a given node has more than one occasion at an item
 * @param hasNoChoice whether luck could have dealt most occasions nothing else
 * @param warnings those that quote nothing from the database but times
 */
public record Source(
        InputSettings input,
        TimeSettings timing,
        WindowSize window,
        TimeType timeType,
        @Nullable String nodeLabel,
        @Nullable String itemLabel,
        List<String> nameProperties,
        long ties,
        int nodes,
        @Nullable Moment first,
        @Nullable Moment last,
        boolean visitsRepeat,
        boolean hasNoChoice,
        Map<Skip, Long> skipped,
        boolean hasRoundedIds,
        List<String> warnings) {
    static Source of(Scan scan, Namer names, boolean visitsRepeat, boolean confirms) {
        ScanReport report = scan.report();
        List<String> warnings = new ArrayList<>(TimeWarnings.of(scan));
        ItemWarnings.ofCopies(scan).ifPresent(warnings::add);
        ControlWarnings.of(scan, !confirms).ifPresent(warnings::add);
        warnings.addAll(SkipWarnings.ofPlaceholders(scan));
        Map<Skip, Long> skipped = new EnumMap<>(Skip.class);
        Arrays.stream(Skip.values())
                .filter(reason -> report.count(reason) > 0)
                .forEach(reason -> skipped.put(reason, report.count(reason)));
        return new Source(
                scan.input(),
                scan.timing(),
                scan.window(),
                report.type(),
                names.nodeLabel(),
                names.itemLabel(),
                names.propertiesUsed(),
                report.relationshipCount(),
                scan.occasions().activeNodes(),
                report.earliest(),
                report.latestStart(),
                visitsRepeat,
                scan.occasions().leaveNoChoice(),
                skipped,
                IdWarnings.of(scan).isPresent(),
                warnings);
    }
}
