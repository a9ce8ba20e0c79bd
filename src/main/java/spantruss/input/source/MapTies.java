package spantruss.input.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import spantruss.config.InputSettings;
import spantruss.config.TimeSettings;
import spantruss.job.Job;
import spantruss.server.EntityIds;

/** The ties of a call whose {@code relType} is a list of maps. A tie's number is the index of its map in the list. */
final class MapTies implements TieSource {

    private final Transaction tx;
    private final InputSettings input;
    private final List<?> maps;
    private final ItemNumbers items;
    private final Job job;
    private @Nullable Set<String> types;

    MapTies(Transaction tx, InputSettings input, Job job) {
        this.tx = tx;
        this.input = input;
        this.maps = input.selection().maps();
        this.items = new ItemNumbers(job);
        this.job = job;
        job.charge((long) Long.BYTES * maps.size());
    }

    @Override
    public void forEachWhile(Predicate<Tie> visitor) {
        job.begin("loading", maps.size());
        MapTie tie = new MapTie(input, items, job);
        for (int place = 0; place < maps.size(); place++) {
            if (place % 4096 == 4095) {
                job.advance(4096);
            }
            if (tie.moveTo(place, maps.get(place)) && !visitor.test(tie)) {
                return;
            }
        }
    }

    @Override
    public TieSource seeking(TimeSettings range) {
        throw IndexSeek.refusal("relType is a list, which no index serves. Give the name of a relationship type");
    }

    @Override
    public boolean vouchesFor(String name) {
        return maps.stream().anyMatch(map -> ((Map<?, ?>) map).containsKey(name));
    }

    @Override
    public void forEachRelationship(long tieNumber, LongConsumer visitor) {
        MapTie.relationships((Map<?, ?>) maps.get((int) tieNumber))
                .forEach(relationship -> visitor.accept(EntityIds.of((Relationship) relationship)));
    }

    @Override
    public Set<String> types() {
        if (types == null) {
            Set<String> found = new TreeSet<>();
            for (int place = 0; place < maps.size(); place++) {
                job.checkpoint(place);
                forEachRelationship(
                        place,
                        id -> Optional.ofNullable(EntityIds.relationship(tx, id))
                                .ifPresent(relationship ->
                                        found.add(relationship.getType().name())));
            }
            types = found;
        }
        return types;
    }

    @Override
    public @Nullable Object roundedItem() {
        return items.rounded();
    }

    @Override
    public String describeItem(long item) {
        return items.describe(tx, item);
    }

    @Override
    public @Nullable Object item(long item) {
        return items.find(tx, item);
    }
}
