package spantruss.input.value;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.input.source.Tie;
import spantruss.job.RefusalException;

/**
 * Watches whether any tie has a property that the call names. If none has, the name is probably misspelled, and the
 * error lists the properties that were seen instead.
 */
public final class PropertyProbe {
    private static final int SAMPLES = 1000;

    private final Object argument;
    private final String name;
    private final Set<String> namesSeen = new HashSet<>();
    private boolean found;
    private boolean isOnRelationships;
    private int misses;

    public PropertyProbe(Object argument, String name) {
        this.argument = argument;
        this.name = name;
    }

    public String name() {
        return name;
    }

    /**
     * Notes whether the tie has the property. {@code value} is what the tie has for it, or null, and is returned
     * unchanged.
     */
    public @Nullable Object see(Tie tie, @Nullable Object value) {
        if (value != null) {
            found = true;
        } else if (!found && misses < SAMPLES) {
            tie.forEachName(namesSeen::add);
            misses++;
        }
        return value;
    }

    /** Reads the tie's weight, and notes whether it has one. With {@code through}, only the item's property counts. */
    public @Nullable Object seeWeight(Tie tie) {
        Object weight = tie.weight(name);
        found |= weight != null;
        if (!found && misses < SAMPLES) {
            tie.forEachWeightName(namesSeen::add);
            isOnRelationships |= tie.value(name) != null;
            misses++;
        }
        return weight;
    }

    public void refuseIfOnlyOnRelationships() {
        if (!found && isOnRelationships) {
            throw new RefusalException(argument + " is " + Refusals.show(name)
                    + ", which is on the relationships, but with through a weight belongs to the item."
                    + " To weigh pairs by their relationships, give maps as relType: MATCH (a)-[r]->(item)<-[s]-(b) WHERE elementId(a) < elementId(b), and collect"
                    + " {source: a, target: b, time: …, " + CypherText.name(name) + ": r." + CypherText.name(name)
                    + " + s." + CypherText.name(name) + "}.");
        }
    }

    /**
     * Fails the call if ties were read and none had the property.
     *
     * @param isVouchedFor tells whether the property is known to exist all the same
     * @param holders what should have had the property, such as "relationships", for the message
     */
    public void refuseIfNeverFound(Predicate<String> isVouchedFor, String holders, String advice) {
        if (!found && misses > 0 && !isVouchedFor.test(name)) {
            namesSeen.remove(name);
            throw new RefusalException(argument + " is " + Refusals.show(name) + ", but none of the " + holders
                    + " read has that property. " + Refusals.alternatives(name, namesSeen, "Properties that they have")
                    + advice);
        }
    }
}
