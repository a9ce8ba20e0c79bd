package spantruss.job;

/** A thread that works for a job. It has a credit of its own, so that small charges do not queue up at the host. */
abstract class JobThread extends Thread {
    JobThread(String name) {
        super(name);
        setDaemon(true);
    }

    /** Takes from the credit, or with a negative amount gives back. */
    abstract void draw(long bytes);

    /** Throws when the work should stop. */
    abstract void checkpoint();
}
