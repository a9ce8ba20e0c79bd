package spantruss.job;

import org.jspecify.annotations.Nullable;

/**
 * The memory charge for working arrays that are reused and may grow. It keeps the largest size that was asked for until
 * it is closed, so a hot loop seldom has to call Neo4j's memory account.
 */
public final class PeakCharge implements AutoCloseable {
    private final Job job;
    private long held;
    private @Nullable PeakCharge further;

    PeakCharge(Job job) {
        this.job = job;
    }

    /** Makes sure that at least this much is charged. */
    public void cover(long bytes) {
        if (bytes > held) {
            job.charge(bytes - held);
            held = bytes;
        }
    }

    /** A separate charge, for further arrays that are held at the same time. It is closed with this one. */
    public PeakCharge another() {
        PeakCharge another = new PeakCharge(job);
        another.further = further;
        further = another;
        return another;
    }

    @Override
    public void close() {
        if (further != null) {
            further.close();
        }
        job.release(held);
        held = 0;
    }
}
