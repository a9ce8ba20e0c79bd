package spantruss.report.facts;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.call.Call;
import spantruss.call.ExplainCall;
import spantruss.call.InputArguments;
import spantruss.config.Key;
import spantruss.input.ContactWatcher;
import spantruss.input.Needs;
import spantruss.input.Scan;
import spantruss.mining.significance.Explainer;
import spantruss.mining.significance.SetTest;
import spantruss.time.TimeType;
import spantruss.time.WindowSize;

/**
 * The test of the same sets after reading again with one setting changed.
 *
 * @param window null if the window is the call's own, and {@code controlFor} was left out instead
 * @param outcomes one for each comparison
 */
public record Recheck(@Nullable WindowSize window, List<SetTest.Outcome> outcomes) {
    private static final int FACTOR = 4;
    private static final List<WindowSize> ROUND_DURATIONS = Stream.of(
                    "PT1S", "PT5S", "PT15S", "PT1M", "PT5M", "PT15M", "PT1H", "PT3H", "PT6H", "P1D", "P2D", "P4D",
                    "P1W", "P1M", "P3M", "P6M", "P1Y", "P2Y", "P4Y", "P10Y", "P20Y", "P40Y", "P100Y")
            .<WindowSize>map(text -> requireNonNull(WindowSize.Calendar.parse(text)))
            .toList();

    static List<Recheck> all(Request request, Facts facts) {
        Call call = request.call();
        InputArguments arguments = request.arguments();
        List<WindowSize> asked = request.settings().otherWindows();
        List<Recheck> rechecks = new ArrayList<>();
        for (WindowSize window : asked == null ? usualWindows(facts.source()) : asked) {
            InputArguments changed = new InputArguments(arguments.relType(), arguments.timeProp(), window.spelling());
            rechecks.add(new Recheck(window, outcomes(call, changed, facts)));
        }
        if (call.config().has(Key.CONTROL_FOR)) {
            Call plain = new Call(call.server(), call.procedure(), call.config().without(Key.CONTROL_FOR), call.job());
            rechecks.add(new Recheck(null, outcomes(plain, arguments, facts)));
        }
        return rechecks;
    }

    private static List<SetTest.Outcome> outcomes(Call call, InputArguments arguments, Facts facts) {
        return call.job().withTemporaryMemory(() -> {
            Scan scan = ExplainCall.load(call, arguments, Needs.of(Needs.Part.OCCASIONS), ContactWatcher.NONE);
            List<long[]> sets =
                    facts.comparisons().stream().map(Comparison::memberIds).toList();
            Explainer explainer = new Explainer(
                    sets.stream().flatMapToLong(Arrays::stream).toArray(),
                    false,
                    scan.occasions(),
                    scan.nodes(),
                    call.job());
            return sets.stream().map(explainer::test).toList();
        });
    }

    /** A shorter and a longer one. A window that is finer than the times themselves would only repeat the result, and is left out. */
    private static List<WindowSize> usualWindows(Source source) {
        WindowSize own = source.window();
        if (own instanceof WindowSize.Numeric numeric) {
            BigDecimal factor = BigDecimal.valueOf(FACTOR);
            BigDecimal shorter = numeric.size().divide(factor);
            return Stream.of(
                            source.timeType() == TimeType.INTEGER
                                    ? shorter.setScale(0, RoundingMode.HALF_UP).max(BigDecimal.ONE)
                                    : shorter,
                            numeric.size().multiply(factor))
                    .filter(size -> size.compareTo(numeric.size()) != 0)
                    .<WindowSize>map(WindowSize.Numeric::new)
                    .toList();
        }
        List<WindowSize> usable = ROUND_DURATIONS.stream()
                .filter(size -> source.timeType() != TimeType.DATE || !size.isUnderADay())
                .toList();
        return Stream.concat(
                        nearest(usable.stream().filter(size -> size.length() < own.length()), own.length() / FACTOR),
                        nearest(usable.stream().filter(size -> size.length() > own.length()), own.length() * FACTOR))
                .toList();
    }

    private static Stream<WindowSize> nearest(Stream<WindowSize> sizes, double length) {
        return sizes.min(Comparator.comparingDouble(size -> Math.abs(Math.log(size.length() / length)))).stream();
    }
}
