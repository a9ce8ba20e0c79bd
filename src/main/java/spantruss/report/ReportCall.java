package spantruss.report;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import spantruss.call.Call;
import spantruss.call.ExplainCall;
import spantruss.call.InputArguments;
import spantruss.config.Arguments;
import spantruss.config.Config;
import spantruss.config.CypherText;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.job.RefusalException;
import spantruss.report.facts.FactFinder;
import spantruss.report.facts.Facts;
import spantruss.report.facts.ReportSettings;
import spantruss.report.facts.Request;
import spantruss.report.html.HtmlPage;
import spantruss.report.wording.Report;
import spantruss.rows.ReportRow;
import spantruss.server.EntityIds;
import spantruss.store.read.SetOrigin;

/** The calls behind {@code spantruss.report} and {@code spantruss.report.stored}. */
public final class ReportCall {
    public static final Set<Key> KEYS = withPageKeys(ExplainCall.KEYS);
    public static final Set<Key> STORED_KEYS = withPageKeys(Set.of(Key.TOP_N, Key.CONCURRENCY));

    /** The keys of a stored result that change no figure. Its {@code topN} counted sets, and its index may be gone. */
    private static final Set<Key> NOT_TAKEN_OVER = Set.of(
            Key.TOP_N,
            Key.CONCURRENCY,
            Key.USE_INDEX,
            Key.COHESION,
            Key.CONFIRMED,
            Key.CROWD_SIZE,
            Key.MIN_K,
            Key.MIN_WINDOWS);

    private ReportCall() {}

    private static Set<Key> withPageKeys(Set<Key> keys) {
        Set<Key> all = EnumSet.copyOf(ReportSettings.KEYS);
        all.addAll(keys);
        return Collections.unmodifiableSet(all);
    }

    public static ReportRow ofNodes(Call call, InputArguments arguments, @Nullable Object nodes, String version) {
        return report(call, arguments, nodes, null, version);
    }

    public static ReportRow ofStoredSet(Call call, @Nullable Node set, String version) {
        if (set == null
                || Arguments.isVirtual(set)
                || EntityIds.node(call.server().tx(), EntityIds.of(set)) == null) {
            throw Refusals.expected(
                    "set", set, "a SpanTeam, SpanGroup or SpanPair that is in the database, from an earlier MATCH");
        }
        SetOrigin origin = SetOrigin.of(call.server().tx(), set);
        Map<String, Object> stored = origin.configuration();
        Map<String, Object> keys = new LinkedHashMap<>();
        ExplainCall.KEYS.stream()
                .filter(key -> !NOT_TAKEN_OVER.contains(key) && stored.containsKey(key.toString()))
                .forEach(key -> keys.put(key.toString(), requireNonNull(stored.get(key.toString()))));
        call.config().given().forEach((key, value) -> keys.put(key.toString(), value));
        String timeProp = String.valueOf(stored.get("timeProp"));
        Object window = stored.getOrDefault("window", "");
        if (origin.isFromList()) {
            throw new RefusalException("The stored result " + Refusals.show(origin.result()) + " was made from "
                    + stored.get("relType")
                    + ", which is not stored. Make that list again as ties, and then: CALL spantruss.report(ties, "
                    + CypherText.literal(timeProp) + ", " + CypherText.literal(window) + ", set, "
                    + CypherText.literal(keys)
                    + "), where set is this node.");
        }
        Call withSettings =
                new Call(call.server(), call.procedure(), new Config(keys, KEYS, call.procedure()), call.job());
        return report(withSettings, new InputArguments(stored.get("relType"), timeProp, window), set, origin, version);
    }

    private static ReportRow report(
            Call call, InputArguments arguments, @Nullable Object nodes, @Nullable SetOrigin origin, String version) {
        ReportSettings settings = ReportSettings.of(call.config(), Arguments.window("window", arguments.window()));
        Request request = new Request(call, arguments, ExplainCall.givenNodes(call, nodes), settings, origin);
        Facts facts = FactFinder.find(request);
        call.job().begin("drawing the page", 1);
        return new ReportRow(HtmlPage.of(Report.of(request, facts, version, Instant.now()), call.job()));
    }
}
