package spantruss.input.source;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One relationship, as a {@link TieSource} shows it. It is valid until the source moves on. */
public interface Tie {
    /** The number by which its source knows it. */
    long source();

    long node();

    /** The second node, or the item. */
    long other();

    /** The value of a property, or null. */
    @Nullable
    Object value(String name);

    /** The properties that it has, for the error about one that it lacks. */
    void forEachName(Consumer<String> visitor);

    /** Where a property is, in the words of an error. */
    String holderOf(String name);
}
