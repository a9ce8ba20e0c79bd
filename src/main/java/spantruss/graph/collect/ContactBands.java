package spantruss.graph.collect;

import java.util.BitSet;
import spantruss.arrays.RecordList;
import spantruss.job.MemoryRefusedException;

/**
 * Contacts that are handed out a few partitions at a time, as records in the layout of {@link ContactBuffer}. The
 * partitions that are handed out together are a <em>band</em>: of n bands, band b holds the partitions b, b + n, b + 2n
 * and so on. Bands exist for the pairs of nodes that share an item. Those can be very many, so they are generated one
 * band at a time and need not all be in memory. A {@link ContactBuffer} has one partition in each band.
 */
interface ContactBands {
    /** An upper bound on the number of contacts. */
    long size();

    boolean hasIntervals();

    boolean weighted();

    /** The number of bands. It is a power of two, and at most the number of partitions. */
    int bandCount();

    /** The partitions of a band, for the caller to clear when done. Threads may ask for different bands at once. */
    RecordList[] band(int index);

    /** A copy of the contacts that involve at least one of the nodes. Freeing the copy does not affect the original. */
    ContactBands touching(BitSet nodes);

    /** Frees what is left of the contacts. */
    void release();

    /** Adds advice on the likely cause to the error that a graph of these contacts does not fit in memory. */
    default MemoryRefusedException explain(MemoryRefusedException refusal) {
        return refusal;
    }
}
