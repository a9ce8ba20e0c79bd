package spantruss.config;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spantruss.job.RefusalException;

/**
 * A call's config map. It refuses keys that the procedure does not use. It also records the value that each key turned
 * out to have, defaults included, so that the call can show and store its settings.
 */
public final class Config {
    private final Map<Key, Object> given = new EnumMap<>(Key.class);
    private final Map<String, Object> resolved = new TreeMap<>();

    /**
     * Fails the call if the map has a key that is unknown or not allowed. A key whose value is null counts as left out.
     */
    public Config(@Nullable Map<String, ?> map, Set<Key> allowed, String procedure) {
        Map<String, Key> known = Arrays.stream(Key.values()).collect(Collectors.toMap(Key::toString, key -> key));
        List<String> usable = allowed.stream().map(Key::toString).toList();
        new TreeMap<String, Object>(map == null ? Map.of() : map).forEach((name, value) -> {
            Key key = known.get(name);
            if (key == null) {
                throw new RefusalException("The config key " + Refusals.show(name) + " is unknown. "
                        + Refusals.alternatives(name, usable, "Keys of " + procedure));
            }
            if (!allowed.contains(key)) {
                throw new RefusalException("The config key '" + name + "' has no effect on " + procedure
                        + ". Remove it. Keys of " + procedure + ": "
                        + (usable.isEmpty() ? "none" : String.join(", ", usable)) + ".");
            }
            if (value != null) {
                given.put(key, value);
            }
        });
    }

    private Config(Map<Key, Object> given) {
        this.given.putAll(given);
    }

    /** The same keys but one, with nothing recorded yet. */
    public Config without(Key key) {
        Config rest = new Config(given);
        rest.given.remove(key);
        return rest;
    }

    /** Every value used so far, defaults included, in forms that a property can hold. */
    public Map<String, Object> resolved() {
        return new TreeMap<>(resolved);
    }

    /** The keys that the caller gave, with their values as they were given. */
    public Map<Key, Object> given() {
        return new EnumMap<>(given);
    }

    public void resolve(Object name, Object value) {
        resolved.put(name.toString(), value);
    }

    public boolean has(Key key) {
        return given.containsKey(key);
    }

    /** The value as the caller gave it, or null. It is neither checked nor recorded in {@link #resolved}. */
    public @Nullable Object raw(Key key) {
        return given.get(key);
    }

    /** The value as the caller gave it, or null. It is not checked, but is recorded in {@link #resolved}. */
    public @Nullable Object recorded(Key key) {
        Object value = raw(key);
        if (value != null) {
            resolve(key, value);
        }
        return value;
    }

    /** Fails the call if the key was given and the condition holds. {@code why} ends the message, after "but". */
    public void refuseIf(boolean meaningless, Key key, String why) {
        if (meaningless && has(key)) {
            throw new RefusalException(key + " is " + Refusals.show(raw(key)) + ", but " + why + ".");
        }
    }

    public long integer(Key key, long fallback, long least, long most) {
        long value = has(key) ? Arguments.integer(key, raw(key), least, most) : fallback;
        resolve(key, value);
        return value;
    }

    /**
     * The key's value as an int of at least {@code least}. If the key was left out, it returns {@code absent} and
     * records nothing.
     */
    public int optionalInt(Key key, int least, int absent) {
        return has(key) ? (int) integer(key, 0, least, Integer.MAX_VALUE) : absent;
    }

    public boolean flag(Key key) {

        if (!(given.getOrDefault(key, false) instanceof Boolean value)) {
            throw Refusals.expected(key, raw(key), "true or false");
        }
        resolve(key, value);
        return value;
    }

    public @Nullable String name(Key key) {
        return has(key) ? name(key, "") : null;
    }

    public String name(Key key, String fallback) {
        String value = Arguments.name(key, given.getOrDefault(key, fallback));
        resolve(key, value);
        return value;
    }

    /** One name or a list of them; empty when the key is left out. */
    public List<String> names(Key key) {
        Object value = raw(key);
        if (value == null) {
            return List.of();
        }
        List<String> names = Refusals.entries(value).stream()
                .map(entry -> Arguments.name("An entry of " + key, entry))
                .toList();
        if (names.isEmpty()) {
            throw Refusals.expected(key, value, "a list of at least one name, or left out");
        }
        resolve(key, names);
        return names;
    }

    /** One of an enum's constants, spelled in any letter case. */
    public <E extends Enum<E>> E choice(Key key, E fallback) {
        E[] options = fallback.getDeclaringClass().getEnumConstants();
        Object value = given.getOrDefault(key, fallback.name());
        for (E option : options) {
            if (value instanceof String text && text.equalsIgnoreCase(option.name())) {
                resolve(key, option.name().toLowerCase(Locale.ROOT));
                return option;
            }
        }
        throw Refusals.expected(
                key,
                value,
                Arrays.stream(options)
                        .map(option -> "'" + option.name().toLowerCase(Locale.ROOT) + "'")
                        .collect(Collectors.joining(", ", "one of ", "")));
    }
}
