package spantruss.load;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.time.Padding;

/** Reads one property, from a relationship or else from its item, and notices when nothing has it. */
final class PropertyProbe {
    private static final int SAMPLES = 1000;

    private final Object argument;
    private final String name;
    private final Set<String> namesSeen = new HashSet<>();
    private boolean found;
    private int misses;

    PropertyProbe(Object argument, String name) {
        this.argument = argument;
        this.name = name;
    }

    static @Nullable PropertyProbe of(Key key, @Nullable String name) {
        return name == null ? null : new PropertyProbe(key, name);
    }

    String name() {
        return name;
    }

    @Nullable
    Object read(Relationship relationship, @Nullable Node item) {
        Object value = relationship.getProperty(name, null);
        if (item != null
                && (value == null
                        || (value instanceof String text && Padding.strip(text).isEmpty()))) {
            value = item.getProperty(name, value);
        }
        if (value != null) {
            found = true;
        } else if (!found && misses < SAMPLES) {
            relationship.getPropertyKeys().forEach(namesSeen::add);
            if (item != null) {
                item.getPropertyKeys().forEach(namesSeen::add);
            }
            misses++;
        }
        return value;
    }

    void refuseIfNeverFound(boolean throughItems) {
        if (!found && misses > 0) {
            throw new IllegalArgumentException(
                    argument + " is " + Refusals.show(name) + ", but none of the relationships"
                            + (throughItems ? " or items" : "") + " read has that property. "
                            + Refusals.alternatives(name, namesSeen, "Properties that they have"));
        }
    }
}
