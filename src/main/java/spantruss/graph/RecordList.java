package spantruss.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import spantruss.job.Allowance;
import spantruss.job.Job;

/** A growing list of fixed-width records of longs. It grows in chunks, so it never copies or over-allocates much. */
public final class RecordList {
    static final int CHUNK_RECORDS = 1024;

    private static final int CHUNK_SHIFT = Integer.numberOfTrailingZeros(CHUNK_RECORDS);
    private static final long[] NO_WORDS = new long[0];

    private final Allowance allowance;
    private final int width;
    private final List<long[]> chunks = new ArrayList<>();
    private long[] tail = NO_WORDS;
    private int used;
    private int size;

    public RecordList(Job job, int width) {
        this.allowance = job.allowance();
        this.width = width;
    }

    public int size() {
        return size;
    }

    /** Adds a record with its first two words; {@link #setLast} fills in the others. */
    public void add(long first, long second) {
        if (used == tail.length) {
            grow();
        }
        tail[used] = first;
        tail[used + 1] = second;
        used += width;
        size++;
    }

    public void setLast(int word, long value) {
        tail[used - width + word] = value;
    }

    public long get(int record, int word) {
        return chunks.get(record >>> CHUNK_SHIFT)[(record & (CHUNK_RECORDS - 1)) * width + word];
    }

    /** Frees the records and their charge. */
    public void clear() {
        chunks.clear();
        tail = NO_WORDS;
        used = 0;
        size = 0;
        allowance.close();
    }

    /** Fills this empty list with the records of others, in no set order. Full chunks are moved, not copied. */
    void takeAll(List<RecordList> others) {
        for (RecordList other : others) {
            int fullChunks = other.size >>> CHUNK_SHIFT;
            size += fullChunks << CHUNK_SHIFT;
            chunks.addAll(other.chunks.subList(0, fullChunks));
        }
        allowance.cover(8L * width * size);
        for (RecordList other : others) {
            for (int record = other.size & -CHUNK_RECORDS; record < other.size; record++) {
                addFrom(other, record);
            }
            other.clear();
        }
    }

    void addFrom(RecordList other, int record) {
        add(other.get(record, 0), other.get(record, 1));
        for (int word = 2; word < width; word++) {
            setLast(word, other.get(record, word));
        }
    }

    int width() {
        return width;
    }

    /** The chunk whose first record this is, for loops too hot for {@link #get}. */
    long[] chunkAt(int record) {
        return chunks.get(record >>> CHUNK_SHIFT);
    }

    private void grow() {
        int added = Math.min(CHUNK_RECORDS, Math.max(4, size));
        allowance.cover(8L * width * (size + added) + 32L * chunks.size());
        if (size < CHUNK_RECORDS) {
            tail = Arrays.copyOf(tail, (size + added) * width);
            chunks.clear();
        } else {
            tail = new long[added * width];
            used = 0;
        }
        chunks.add(tail);
    }
}
