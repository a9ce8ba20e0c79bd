package spantruss.call;

import org.jspecify.annotations.Nullable;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.TimeSettings;
import spantruss.input.ContactReader;
import spantruss.input.ScanReport;
import spantruss.input.TimedSink;
import spantruss.input.source.TieSource;
import spantruss.server.DatabaseNames;
import spantruss.time.parse.DatePattern;

/** Reads a call's ties, and records in its configuration what the reading itself has settled. */
record InputReader(Call call, InputSettings input, TieSource source) {
    static InputReader of(Call call, @Nullable Object relType, @Nullable String timeProp) {
        InputSettings input = InputSettings.of(
                relType,
                timeProp,
                call.config(),
                label -> DatabaseNames.labels(call.server().tx()).contains(label));
        return new InputReader(call, input, TieSource.of(call.server().tx(), input, call.job()));
    }

    ScanReport read(TimeSettings timing, TimedSink sink) {
        ScanReport report = new ContactReader(input, timing, sink, call.job())
                .readAll(input.usesIndex() ? source.seeking(timing) : source);
        DatePattern pattern = report.times().reader().pattern();
        if (pattern != null) {
            call.config().resolve(Key.TIME_FORMAT, pattern.toString());
        }
        return report;
    }

    String describeItem(long item) {
        return source.describeItem(ContactReader.wholeItem(item));
    }
}
