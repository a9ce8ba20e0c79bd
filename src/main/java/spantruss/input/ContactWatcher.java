package spantruss.input;

import org.jspecify.annotations.Nullable;
import spantruss.input.source.Tie;
import spantruss.time.Moment;

/** Sees each contact that a reading uses, while its tie is still at hand. */
public interface ContactWatcher {
    ContactWatcher NONE = (tie, start, end) -> {};

    /** {@code end} is the same as {@code start} for an instant, and null for a contact that has not ended. */
    void see(Tie tie, Moment start, @Nullable Moment end);
}
