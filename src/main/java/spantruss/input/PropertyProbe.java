package spantruss.input;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spantruss.config.Key;
import spantruss.config.Refusals;
import spantruss.input.source.Tie;

/** Reads one property,  and notices when nothing has it. */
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
    Object read(Tie tie) {
        Object value = tie.value(name);
        if (value != null) {
            found = true;
        } else if (!found && misses < SAMPLES) {
            tie.forEachName(namesSeen::add);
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
