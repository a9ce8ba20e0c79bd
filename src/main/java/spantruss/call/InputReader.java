package spantruss.call;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.TimeSettings;
import spantruss.input.ContactReader;
import spantruss.input.ContactWatcher;
import spantruss.input.ScanReport;
import spantruss.input.TimedSink;
import spantruss.input.source.TieSource;
import spantruss.server.DatabaseNames;
import spantruss.store.format.Links;
import spantruss.store.format.NodeKind;
import spantruss.time.parse.DatePattern;

/**
 * Reads a call's ties. If the date pattern is only detected while reading, it is added to the configuration that the
 * call reports.
 */
record InputReader(Call call, InputSettings input, TieSource source) {
    static InputReader of(Call call, @Nullable Object relType, @Nullable String timeProp) {
        return of(call, relType, timeProp, false);
    }

    static InputReader of(Call call, @Nullable Object relType, @Nullable String timeProp, boolean weighsTies) {
        InputSettings input = InputSettings.of(
                relType,
                timeProp,
                call.config(),
                label -> DatabaseNames.labels(call.server().tx()).contains(label),
                weighsTies);
        // A call may read the type HAS_MEMBER or HAD_MEMBER because the user has relationships of that name. The
        // plugin's own links have the same types, and must not be mined with them. So links from stored nodes are
        // skipped, unless the user evidently means them: through names a label such as SpanGroup, or the link has the
        // time property.
        boolean minesStoredNodes = input.through().stream().anyMatch(NodeKind::isStoredLabel);
        BiPredicate<Relationship, String> isOwnLink = (relationship, type) -> !minesStoredNodes
                && Links.isLink(relationship, type)
                && !relationship.hasProperty(input.timeProperty());
        return new InputReader(call, input, TieSource.of(call.server().tx(), input, isOwnLink, call.job()));
    }

    ScanReport read(TimeSettings timing, TimedSink sink) {
        return read(timing, sink, ContactWatcher.NONE);
    }

    ScanReport read(TimeSettings timing, TimedSink sink, ContactWatcher watcher) {
        ScanReport report = new ContactReader(input, timing, sink, call.job())
                .watchedBy(watcher)
                .readAll(input.usesIndex() ? source.seeking(timing) : source);
        DatePattern pattern = report.times().reader().pattern();
        if (pattern != null) {
            call.config().resolve(Key.TIME_FORMAT, pattern.toString());
        }
        return report;
    }
}
