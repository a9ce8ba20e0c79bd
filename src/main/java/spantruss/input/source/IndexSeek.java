package spantruss.input.source;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.IndexDefinition;
import spantruss.config.CypherText;
import spantruss.config.InputSettings;
import spantruss.config.Refusals;
import spantruss.config.TimeSettings;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.server.DatabaseIndexes;
import spantruss.time.TimeType;
import spantruss.time.parse.TimeReader;

/**
 * Implements the key {@code useIndex}: it reads the relationships between {@code from} and {@code to} through a range
 * index. It refuses the call wherever the index might miss a relationship that a full scan would use.
 *
 * <p>Only Cypher can seek a range, and Cypher takes no parameter for a type or a property, so their names have to be
 * part of the query text. To keep the caller's text out of the query, the names are taken from the index's own
 * definition, and escaped. What the caller wrote only selects the index.
 */
final class IndexSeek {
    private final Transaction tx;
    private final InputSettings input;
    private final TimeSettings range;
    private final Job job;
    private final Map<String, Indexed> byType = new HashMap<>();
    private @Nullable Boolean anyItemHasTime;

    IndexSeek(Transaction tx, InputSettings input, TimeSettings range, Job job) {
        this.tx = tx;
        this.input = input;
        this.range = range;
        this.job = job;
    }

    static IllegalArgumentException refusal(String why) {
        return refusal(why, "");
    }

    private static IllegalArgumentException refusal(String why, String afterRemoving) {
        return new RefusalException("useIndex is true, but " + why + ", or remove useIndex" + afterRemoving + ".");
    }

    void check(Set<String> types) {
        if (types.isEmpty()) {
            throw refusal(
                    "relType is a list of relationships, which no index serves. Give the name of their type",
                    " and select the period in the MATCH that makes the list");
        }
        if (range.from() == null && range.to() == null) {
            throw refusal("without from or to the call reads everything. Give one of them");
        }
        if (input.endProperty() != null || input.openEnded()) {
            throw refusal(
                    "a tie that has an end, or is open-ended, may begin long before the period. Remove endProperty and openEnded",
                    " and give as relType a list of just the relationships that reach into the period");
        }
        try {
            types.forEach(type -> byType.put(type, indexed(type)));
        } catch (UnsupportedOperationException noCypherHere) {
            throw refusal("the parallel runtime lets no procedure use an index. Run the query in another runtime");
        }
    }

    /**
     * Runs one seek for each kind of time value that the index may hold, such as DATE and ZONED DATETIME, because a
     * Cypher comparison matches only values of the same kind as its bound. Returns false as soon as the visitor does.
     */
    boolean forEachRange(String type, Predicate<Iterator<Relationship>> visitor) {
        Indexed indexed = requireNonNull(byType.get(type));
        for (TimeType kind : indexed.kinds()) {
            Map<String, Object> bounds = SeekBounds.of(range, kind);
            String where = Stream.of("from", "to")
                    .filter(bounds::containsKey)
                    .map(bound -> indexed.time() + (bound.equals("from") ? " >= $" : " <= $") + bound)
                    .collect(Collectors.joining(" AND "));
            try (Result rows = tx.execute(indexed.match() + where + " RETURN r", bounds)) {
                if (!visitor.test(rows.columnAs("r"))) {
                    return false;
                }
            }
        }
        return true;
    }

    private Indexed indexed(String type) {
        IndexDefinition index = DatabaseIndexes.on(tx, RelationshipType.withName(type), input.timeProperty());
        if (index == null) {
            throw refusal("no range index has just that property of " + Refusals.show(type)
                    + ". Make one with CREATE INDEX FOR ()-[r:" + CypherText.name(type) + "]-() ON (r."
                    + CypherText.name(input.timeProperty()) + ")");
        }
        if (!DatabaseIndexes.isOnline(tx, index)) {
            throw refusal("the index " + Refusals.show(index.getName())
                    + " is not online. Wait for it with CALL db.awaitIndexes()");
        }
        String ownType =
                CypherText.name(index.getRelationshipTypes().iterator().next().name());
        String ownProperty = CypherText.name(index.getPropertyKeys().iterator().next());
        Indexed indexed = new Indexed(
                "MATCH ()-[r:" + ownType + "]->() USING RANGE INDEX r:" + ownType + "(" + ownProperty + ") WHERE ",
                "r." + ownProperty,
                List.of());
        if (anyItemHasTime()
                && !count("MATCH ()-[r:" + ownType + "]->()")
                        .equals(count(indexed.match() + indexed.time() + " IS NOT NULL"))) {
            throw refusal("some times are on items, where the index does not see them. Copy them to the relationships");
        }
        return new Indexed(indexed.match(), indexed.time(), kinds(indexed));
    }

    /**
     * The kinds of time value to seek. An index sorts values by kind first, so its smallest and largest value are
     * enough to show whether all are numbers or all are dates. Any other content is refused.
     */
    private List<TimeType> kinds(Indexed indexed) {
        List<Object> ends = new ArrayList<>();
        for (String direction : List.of("ASC", "DESC")) {
            try (Result rows = tx.execute(indexed.match() + indexed.time() + " IS NOT NULL RETURN " + indexed.time()
                    + " AS time ORDER BY time " + direction + " LIMIT 1")) {
                rows.forEachRemaining(row -> ends.add(row.get("time")));
            }
        }
        TimeReader reader = range.reader();
        if (ends.isEmpty()) {
            return List.of();
        }
        if (ends.stream().allMatch(Number.class::isInstance)) {
            if (reader.pattern() != null) {
                throw refusal(
                        "the times are numbers that timeFormat reads, which an index cannot seek as dates. Store them as dates");
            }
            if (reader.calendar() && reader.unit() == null) {
                throw refusal("the times are numbers, while window is a duration. Name their unit with timeUnit");
            }
            return List.of(TimeType.INTEGER);
        }
        if (ends.stream()
                .allMatch(end ->
                        end instanceof ZonedDateTime || end instanceof LocalDateTime || end instanceof LocalDate)) {
            if (!reader.calendar()) {
                throw refusal(
                        "the times are dates, while window is a number. Write window as a duration, such as 'P1D'");
            }
            return List.of(TimeType.DATE, TimeType.LOCAL_DATETIME, TimeType.ZONED_DATETIME);
        }
        throw refusal(
                "the times run from " + Refusals.show(ends.get(0)) + " to " + Refusals.show(ends.get(1))
                        + ", and a seek would miss those that are text or lists, or of another kind than the rest. Store them all as numbers or all as dates");
    }

    /**
     * Whether some item node has the time property. The answer is the same for every relationship type and may take a
     * scan of all items, so it is remembered.
     */
    private boolean anyItemHasTime() {
        if (anyItemHasTime == null) {
            anyItemHasTime = scanItemsForTime();
        }
        return anyItemHasTime;
    }

    private boolean scanItemsForTime() {
        for (String label : input.through()) {
            try (ResourceIterator<Node> items = tx.findNodes(Label.label(label))) {
                while (items.hasNext()) {
                    job.checkpoint();
                    if (items.next().hasProperty(input.timeProperty())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Object count(String match) {
        try (Result rows = tx.execute(match + " RETURN count(r) AS count")) {
            return rows.columnAs("count").next();
        }
    }

    /**
     * What is needed to seek the relationships of one type.
     *
     * @param match the text of the query, up to and including WHERE
     * @param time the Cypher expression for the time property
     * @param kinds the kinds of time value to seek
     */
    private record Indexed(String match, String time, List<TimeType> kinds) {}
}
