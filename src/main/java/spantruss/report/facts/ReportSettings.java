package spantruss.report.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.time.WindowSize;

/**
 * The keys that only a report takes.
 *
 * @param nameProperties empty if the report is to choose
 * @param otherWindows null if the report is to choose
 */
public record ReportSettings(
        @Nullable String title,
        List<String> nameProperties,
        List<String> show,
        @Nullable List<WindowSize> otherWindows,
        int maxRows) {
    public static final List<Key> KEYS =
            List.of(Key.TITLE, Key.NAME_PROPERTY, Key.SHOW, Key.OTHER_WINDOWS, Key.MAX_ROWS);

    private static final int USUAL_ROWS = 2000;
    private static final int MOST_ROWS = 20_000;
    private static final int LONGEST_LIST = 10;
    private static final int LONGEST_TITLE = 200;

    /** Checks the keys. The other windows have to be of the same kind as the call's own. */
    public static ReportSettings of(Config config, WindowSize window) {
        String title = config.name(Key.TITLE);
        config.refuseIf(
                title != null && title.length() > LONGEST_TITLE,
                Key.TITLE,
                "must have at most " + LONGEST_TITLE + " characters");
        List<WindowSize> otherWindows = entries(config, Key.OTHER_WINDOWS).stream()
                .map(entry -> Arguments.window("An entry of " + Key.OTHER_WINDOWS, entry))
                .distinct()
                .toList();
        config.refuseIf(
                otherWindows.stream().anyMatch(other -> other.getClass() != window.getClass()),
                Key.OTHER_WINDOWS,
                window instanceof WindowSize.Calendar
                        ? "must hold durations as window does, such as ['P1W', 'P1Y']"
                        : "must hold numbers as window does");
        return new ReportSettings(
                title,
                names(config, Key.NAME_PROPERTY),
                names(config, Key.SHOW),
                config.has(Key.OTHER_WINDOWS) ? otherWindows : null,
                (int) config.integer(Key.MAX_ROWS, USUAL_ROWS, 1, MOST_ROWS));
    }

    private static List<String> names(Config config, Key key) {
        return entries(config, key).stream()
                .map(entry -> Arguments.name("An entry of " + key, entry))
                .distinct()
                .toList();
    }

    private static List<?> entries(Config config, Key key) {
        Object value = config.raw(key);
        List<?> entries = value == null ? List.of() : Refusals.entries(value);
        config.refuseIf(entries.size() > LONGEST_LIST, key, "must have at most " + LONGEST_LIST + " entries");
        return entries;
    }
}
