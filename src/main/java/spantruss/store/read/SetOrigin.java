package spantruss.store.read;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import spantruss.config.Refusals;
import spantruss.job.RefusalException;
import spantruss.store.format.NodeKind;
import spantruss.store.format.ResultNode;
import spantruss.store.format.SetProperties;
import spantruss.store.format.StoredValues;

/**
 * What a stored group, team or pair says of itself, and how its result was made.
 *
 * @param kind "group", "team" or "pair"
 * @param configuration the settings of the result's last write, by the names of the arguments and keys
 * @param size how many members the set had when it was last written, or 0 if that cannot be read
 * @param pValue null if none was stored
 */
public record SetOrigin(
        String kind,
        long id,
        String result,
        Map<String, Object> configuration,
        boolean isRetired,
        long size,
        @Nullable Double pValue) {
    /** Fails the call if the node is no such set, or if the settings of its result are lost. */
    public static SetOrigin of(Transaction tx, Node set) {
        NodeKind kind = StoredSets.kindOf(set)
                .orElseThrow(() -> Refusals.expected(
                        "set",
                        set,
                        "a stored SpanTeam, SpanGroup or SpanPair. For other nodes, call spantruss.report"));
        String name = NodeKind.resultOf(set);
        ResultNode result = ResultNode.find(tx, name);
        if (result == null || result.kind() == null || result.kind().nodes() != kind) {
            throw new RefusalException("The set belongs to the stored result " + Refusals.show(name)
                    + ", which was dropped, replaced or never finished, so its settings are not known."
                    + " Call spantruss.report(relType, timeProp, window, set, config) instead.");
        }
        Number pValue =
                result.storesPValue() ? StoredValues.number(set.getProperty(SetProperties.P_VALUE, null)) : null;
        return new SetOrigin(
                kind.name().toLowerCase(Locale.ROOT),
                StoredValues.integer(set.getProperty(NodeKind.ID, null), 0),
                name,
                result.settings().configuration(),
                kind.isRetired(set),
                StoredValues.integer(set.getProperty(SetProperties.NODE_COUNT, null), 0),
                pValue == null ? null : pValue.doubleValue());
    }

    /** Whether the write was given a list of relationships or maps, which is not stored. */
    public boolean isFromList() {
        return String.valueOf(configuration.get("relType")).matches("a list of \\d+ (maps|relationships)");
    }
}
