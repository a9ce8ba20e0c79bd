package spantruss.graph.collect;

/** Takes contacts that have been given their windows. */
public interface ContactSink {
    /**
     * Takes a contact over the windows {@code first..last}.
     *
     * @param other a different node, or the item if contacts join nodes to items
     * @param kind see {@link spantruss.graph.Kinds}; 0 without {@code controlFor}
     * @param weight NaN where none is given, which counts as 1
     */
    void add(long tieNumber, long node, long other, long first, long last, int kind, double weight);
}
