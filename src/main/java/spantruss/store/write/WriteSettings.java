package spantruss.store.write;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Config;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.store.format.Marks;
import spantruss.store.format.ResultKind;
import spantruss.store.format.ResultNode;
import spantruss.store.session.WriteSession;
import spantruss.time.WindowSize;

/**
 * Where and how a result is stored.
 *
 * @param batchSize how many changes go into one commit, or 0 to write in the caller's own transaction
 * @param keepHistory how long history is kept, or null if there is none
 * @param inheritsHistory whether {@code keepHistory} was not given, and so is that of the stored result
 * @param inputProperties the properties that the call reads, and so must not overwrite
 */
public record WriteSettings(
        String name,
        ResultKind kind,
        boolean linksMembers,
        int batchSize,
        WindowSize.@Nullable Calendar keepHistory,
        boolean inheritsHistory,
        boolean storesPValue,
        List<String> inputProperties) {
    public static final String DEFAULT_NAME = "spanTruss";

    private static final double LONGEST_HISTORY_SECONDS = 3.2e13;

    public static WriteSettings of(Config config, ResultKind kind, InputSettings input, Transaction tx) {

        // Sets and results from maps always get links, whatever linkMembers says. The member nodes of other
        // trusses can be found as the ends of their marked relationships. But sets mark no relationships,
        // and the relationships that a map names need not join its members.
        boolean links = config.flag(Key.LINK_MEMBERS)
                || kind.nodes().marksNodes()
                || input.selection().isMaps();
        config.resolve(Key.LINK_MEMBERS, links);
        String name = config.name(Key.WRITE_PROPERTY, kind.defaultName());
        boolean inherits = kind.nodes().marksNodes() && !config.has(Key.KEEP_HISTORY);
        ResultNode stored = inherits ? ResultNode.find(tx, name) : null;
        Object history = stored == null
                ? config.raw(Key.KEEP_HISTORY)
                : stored.settings().keepHistory();
        WindowSize.Calendar keepHistory = keepHistory(history, inherits);
        if (history != null) {
            config.resolve(
                    Key.KEEP_HISTORY,
                    history instanceof String ? history : keepHistory == null ? "P0D" : keepHistory.spelling());
        }
        boolean storesPValue = kind == ResultKind.PAIRS
                || keepHistory != null
                || config.has(Key.MAX_P_VALUE)
                || config.has(Key.CONTROL_FOR)
                || config.has(Key.CONFIRMED);
        return new WriteSettings(
                name, kind, links, batchSize(config), keepHistory, inherits, storesPValue, input.properties());
    }

    private static WindowSize.@Nullable Calendar keepHistory(@Nullable Object value, boolean isStored) {
        if (value == null) {
            return null;
        }
        WindowSize.Calendar length = WindowSize.Calendar.from(value);
        if (length == null || length.hasNegativePart() || length.meanSeconds() > LONGEST_HISTORY_SECONDS) {
            throw Refusals.expected(
                    (isStored ? "The stored result's " : "") + Key.KEEP_HISTORY,
                    value,
                    "a duration of up to a million years, such as 'P90D' for 90 days, or 'P0D' to end the history");
        }
        return length.isPositive() ? length : null;
    }

    /** Throws if the write goes by the stored result's {@code keepHistory}, and that is no longer what was read. */
    void checkHistory(ResultNode locked) {
        if (inheritsHistory
                && !Objects.equals(keepHistory, keepHistory(locked.settings().keepHistory(), true))) {
            throw new HistoryChangedException();
        }
    }

    /** A warning if the call set {@code linkMembers: false} for a result that is linked regardless. */
    public List<String> warnings(Config config) {
        return linksMembers && Boolean.FALSE.equals(config.raw(Key.LINK_MEMBERS))
                ? List.of("linkMembers is false, but the links were stored all the same, because for "
                        + (kind.nodes().marksNodes() ? kind.nodes().plural() : "a result from maps")
                        + " only they say who the members are. Remove linkMembers.")
                : List.of();
    }

    public static int batchSize(Config config) {
        return config.optionalInt(Key.BATCH_SIZE, 1, WriteSession.UNBATCHED);
    }

    /**
     * Throws if the name belongs to a result in a newer format, or if its two property names clash with this call's
     * input or with another result. These checks need no scan of the user's data.
     */
    public void checkName(Transaction tx) {
        ResultNode.find(tx, name);
        MarkOwnership.checkNames(tx, Marks.of(name, kind.nodes()), inputProperties);
    }
}
