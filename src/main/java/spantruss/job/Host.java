package spantruss.job;

/** What a computation needs from the server that it runs in. */
public interface Host {
    /** Throws when the caller no longer wants the answer. */
    void checkAlive();

    /**
     * Reserves heap before it is allocated.
     *
     * @throws MemoryRefusedException when that would pass a limit
     */
    void charge(long bytes);

    void release(long bytes);

    void report(String phase, int percent);
}
