package spantruss.input.value;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import spantruss.arrays.DenseIds;
import spantruss.config.InputSettings;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.input.source.Tie;
import spantruss.input.source.TieSource;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.server.CypherValues;

/** Reads the properties that {@code controlFor} names, and gives each combination of their values a number. */
public final class KindReader {
    /** A kind's entry in the hash map, and its place in the sorted list. */
    private static final int BYTES_PER_KIND = 96;

    /** How many ties and how many nodes are asked for their properties, for the error about a name that none has. */
    private static final int SAMPLES = 1000;

    private final List<String> names;
    private final List<ControlValues> seen;
    private final boolean hasItems;
    private final Job job;
    private final Numbering ofContacts = new Numbering();
    private final Set<String> notFound;
    private final Set<String> namesSeen = new HashSet<>();
    private int tiesSampled;

    public KindReader(InputSettings input, Job job) {
        this.names = input.controlFor();
        this.seen = names.stream().map(ControlValues::new).toList();
        this.hasItems = input.hasItems();
        this.job = job;
        this.notFound = new LinkedHashSet<>(names);
    }

    public List<ControlValues> values() {
        return seen;
    }

    /** The kind of a tie's contacts. The values on the tie itself come before those on its item. */
    public int read(Tie tie) {
        if (names.isEmpty()) {
            return 0;
        }
        @Nullable Object[] values = new Object[(hasItems ? 2 : 1) * names.size()];
        for (int i = 0; i < names.size(); i++) {
            values[i] = noted(i, tie.ownValue(names.get(i)));
        }
        boolean samples = !notFound.isEmpty() && tiesSampled < SAMPLES;
        readNode(tie.itemNode(), values, names.size(), samples);
        if (samples) {
            tiesSampled++;
            tie.forEachName(namesSeen::add);
        }
        return ofContacts.numberOf(values);
    }

    private @Nullable Object noted(int name, @Nullable Object value) {
        if (value != null && !notFound.isEmpty()) {
            notFound.remove(names.get(name));
        }
        return value;
    }

    private void readNode(@Nullable Node node, @Nullable Object[] values, int offset, boolean samples) {
        if (node == null) {
            return;
        }
        try {
            for (int i = 0; i < names.size(); i++) {
                values[offset + i] = noted(i, node.getProperty(names.get(i), null));
            }
            if (samples) {
                node.getPropertyKeys().forEach(namesSeen::add);
            }
        } catch (NotFoundException deletedMeanwhile) {
            Arrays.fill(values, offset, values.length, null);
        }
    }

    /** Reads the kinds of the nodes, once all ties have been read. It fails the call if nothing that was read has one of the names. */
    public Kinds finish(DenseIds ids, IdOrder nodes, TieSource source) {
        job.begin("reading kinds", nodes.size());
        job.charge(4L * nodes.size() + 4L * ofContacts.numbers.size());
        Numbering numbering = new Numbering();
        int[] ofNode = new int[nodes.size()];
        for (int place = 0; place < ofNode.length; place++) {
            if (place % 1024 == 1023) {
                job.advance(1024);
            }
            @Nullable Object[] values = new Object[names.size()];
            readNode(
                    (Node) source.item(ids.key(nodes.numberAt(place))),
                    values,
                    0,
                    !notFound.isEmpty() && place < SAMPLES);
            ofNode[place] = numbering.numberOf(values);
        }
        numbering.forget();
        // With no node, the period was empty, and nothing can be said about the names.
        notFound.stream()
                .filter(name -> ofNode.length > 0 && !source.vouchesFor(name))
                .findFirst()
                .ifPresent(name -> {
                    namesSeen.remove(name);
                    throw new RefusalException(Key.CONTROL_FOR + " names " + Refusals.show(name) + ", but no tie"
                            + (hasItems ? ", item" : "") + " or node that was read has that property. "
                            + Refusals.alternatives(name, namesSeen, "Properties that they have"));
                });
        int[] ranks = ofContacts.ranks();
        ofContacts.forget();
        return new Kinds(ranks, ofNode);
    }

    /** Numbers combinations of values in the order in which they are first seen. */
    private final class Numbering {
        final Object2IntOpenHashMap<CypherValues.Tuple> numbers = new Object2IntOpenHashMap<>();
        private long bytes;
        private @Nullable Object[] previous = new Object[0];
        private int previousNumber;

        // Neighbours in the store mostly have the same values, and always do if the property is on something else.
        int numberOf(@Nullable Object[] values) {
            if (!Arrays.equals(values, previous)) {
                CypherValues.Tuple key = CypherValues.tupleOf(values);
                previous = values;
                previousNumber = numbers.getOrDefault(key, numbers.size());
                if (previousNumber == numbers.size()) {
                    job.charge(BYTES_PER_KIND + key.bytes());
                    bytes += BYTES_PER_KIND + key.bytes();
                    numbers.put(key, previousNumber);
                    for (int i = 0; i < values.length; i++) {
                        seen.get(i % seen.size()).see(values[i]);
                    }
                }
            }
            return previousNumber;
        }

        /** For each number, the position of its values in Cypher's order. */
        int[] ranks() {
            List<CypherValues.Tuple> sorted = numbers.keySet().stream()
                    .sorted(job.stoppable(CypherValues.Tuple::compareTo))
                    .toList();
            int[] ranks = new int[sorted.size()];
            for (int rank = 0; rank < ranks.length; rank++) {
                job.checkpoint(rank);
                ranks[numbers.getInt(sorted.get(rank))] = rank;
            }
            return ranks;
        }

        void forget() {
            numbers.clear();
            numbers.trim();
            job.release(bytes);
            bytes = 0;
        }
    }
}
