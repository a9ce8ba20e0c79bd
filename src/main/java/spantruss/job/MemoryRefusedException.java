package spantruss.job;

/** A call needs more heap than it may have. It carries no cause, because Neo4j shows users only the root one. */
public final class MemoryRefusedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final String need;
    private final String limit;
    private final String advice;

    /** A call is refused in the middle of its work, so what it holds then says little about what it needs, and no figure is given. */
    public MemoryRefusedException(String limit) {
        this("This call needs more memory", limit, "Give the server more memory.");
    }

    public MemoryRefusedException(String need, String limit, String advice) {
        super(need + ", but " + limit + ". " + advice);
        this.need = need;
        this.limit = limit;
        this.advice = advice;
    }

    /** A copy of this error that states a better estimate of the memory that the call needs. */
    public MemoryRefusedException needing(String need) {
        return needing(need, advice);
    }

    /** A copy of this error whose advice is replaced, because each procedure takes other keys. */
    public MemoryRefusedException advising(String newAdvice) {
        return needing(need, newAdvice);
    }

    public MemoryRefusedException needing(String need, String advice) {
        return new MemoryRefusedException(need, limit, advice);
    }

    /** A copy of this error with more specific advice in front, for a caller that knows the likely cause. */
    public MemoryRefusedException advisingFirst(String firstAdvice) {
        return needing(need, firstAdvice + " " + advice);
    }
}
