package spantruss.graph;

import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import spantruss.job.Job;

/**
 * A collection of contacts that can be read more than once, and by several threads at a time.
 *
 * @param axis the windows that the ranks of the contacts stand for
 */
public record ContactWalk(WindowAxis axis, long size, Slices slices) {
    /** Reads the contacts in parts. */
    public interface Slices {
        /**
         * Visits one of so many slices. Read one after the other, the slices give the contacts in the same order
         * however many there are. The visitor is given the same object again and again, so it must not keep it.
         */
        void forEach(int slice, int sliceCount, Consumer<Contact> visitor);
    }

    /** A walk over the entries of a list. {@code read} fills in the contact at an index. */
    public static ContactWalk of(WindowAxis axis, int size, ObjIntConsumer<Contact> read, Job job) {
        return new ContactWalk(axis, size, (slice, slices, visitor) -> {
            Contact contact = new Contact();
            int end = startOf(slice + 1, slices, size);
            for (int i = startOf(slice, slices, size); i < end; i++) {
                job.checkpoint(i);
                read.accept(contact, i);
                visitor.accept(contact);
            }
        });
    }

    /** The index at which a slice of {@code count} things begins. */
    public static int startOf(int slice, int slices, int count) {
        return (int) ((long) count * slice / slices);
    }

    public void forEach(Consumer<Contact> visitor) {
        slices.forEach(0, 1, visitor);
    }
}
