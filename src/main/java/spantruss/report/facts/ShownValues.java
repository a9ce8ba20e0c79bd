package spantruss.report.facts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.source.Tie;
import spantruss.job.Job;
import spantruss.job.RefusalException;

/** Reads the properties that {@code show} names, and sums up those of the nodes that were not given. */
final class ShownValues {
    private static final int LONGEST_VALUE = 60;
    private static final int TIES_ASKED = 200;

    private final List<String> names;
    private final List<Summarizer> ofOthers;

    private final List<TypeCount> counts;

    private final Set<String> namesSeen = new HashSet<>();
    private int ties;

    ShownValues(List<String> names, Job job) {
        this.names = names;
        this.ofOthers =
                names.stream().map(name -> new Summarizer(job.peakCharge())).toList();
        this.counts = names.stream().map(name -> new TypeCount()).toList();
    }

    /** Reads the tie of a given node. */
    Values read(Tie tie) {
        if (names.isEmpty()) {
            return Values.NONE;
        }
        @Nullable Object[] values = new Object[names.size()];
        int fromItem = 0;
        for (int i = 0; i < values.length; i++) {
            Object value = valueOf(tie, i);
            values[i] = value == null || value instanceof Boolean || value instanceof Number
                    ? value
                    : PlainText.of(value, LONGEST_VALUE);
            fromItem |= value != null && tie.ownValue(names.get(i)) == null ? 1 << i : 0;
        }
        return new Values(values, fromItem);
    }

    /** Reads a tie that has no given node. */
    void readOfOthers(Tie tie) {
        for (int i = 0; i < names.size(); i++) {
            ofOthers.get(i).add(valueOf(tie, i));
        }
    }

    private @Nullable Object valueOf(Tie tie, int property) {
        try {
            if (property == 0 && ties++ < TIES_ASKED) {
                tie.forEachName(namesSeen::add);
            }
            Object own = tie.ownValue(names.get(property));
            Node item = own == null ? tie.itemNode() : null;
            Object value = item == null ? own : item.getProperty(names.get(property), null);
            if (value != null) {
                counts.get(property).add(value);
            }
            return value;
        } catch (NotFoundException deletedMeanwhile) {
            return null;
        }
    }

    /** Call it after the last tie. It fails the call if ties were read, and nothing has one of the names. */
    List<ShownProperty> finish(Job job) {
        List<ShownProperty> properties = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            TypeCount count = counts.get(i);
            if (count.all == 0 && ties > 0) {
                namesSeen.remove(names.get(i));
                throw new RefusalException(Key.SHOW + " names " + Refusals.show(names.get(i))
                        + ", but no tie or item that was read has that property. "
                        + Refusals.alternatives(names.get(i), namesSeen, "Properties that they have"));
            }
            ShownProperty.Type type = count.type();
            properties.add(new ShownProperty(
                    PlainText.of(names.get(i), LONGEST_VALUE),
                    type,
                    count.misfits(),
                    ofOthers.get(i).of(type, job)));
        }
        return properties;
    }

    /** How many values of a property were seen, and of which types. */
    private static final class TypeCount {
        long all;
        private long numbers;
        private long booleans;

        void add(Object value) {
            all++;
            numbers += value instanceof Number number && Double.isFinite(number.doubleValue()) ? 1 : 0;
            booleans += value instanceof Boolean ? 1 : 0;
        }

        ShownProperty.Type type() {
            if (booleans > numbers) {
                return ShownProperty.Type.BOOLEAN;
            }
            return numbers > 0 ? ShownProperty.Type.NUMBER : ShownProperty.Type.TEXT;
        }

        long misfits() {
            return all - Math.max(numbers, booleans);
        }
    }
}
