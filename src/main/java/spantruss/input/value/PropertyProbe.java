package spantruss.input.value;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import spantruss.config.Refusals;
import spantruss.input.source.Tie;

/** Notices when nothing has a property. */
public final class PropertyProbe {
    private static final int SAMPLES = 1000;

    private final Object argument;
    private final String name;
    private final Set<String> namesSeen = new HashSet<>();
    private boolean found;
    private int misses;

    public PropertyProbe(Object argument, String name) {
        this.argument = argument;
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Returns the value that the tie has for the property. */
    public @Nullable Object see(Tie tie, @Nullable Object value) {
        if (value != null) {
            found = true;
        } else if (!found && misses < SAMPLES) {
            tie.forEachName(namesSeen::add);
            misses++;
        }
        return value;
    }

    /** The holders are what should have had it, such as "relationships". */
    public void refuseIfNeverFound(Predicate<String> isVouchedFor, String holders, String advice) {
        if (!found && misses > 0 && !isVouchedFor.test(name)) {
            namesSeen.remove(name);
            throw new IllegalArgumentException(argument + " is " + Refusals.show(name) + ", but none of the " + holders
                    + " read has that property. " + Refusals.alternatives(name, namesSeen, "Properties that they have")
                    + advice);
        }
    }
}
