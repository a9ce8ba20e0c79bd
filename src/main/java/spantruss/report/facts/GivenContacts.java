package spantruss.report.facts;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spantruss.input.ContactWatcher;
import spantruss.input.source.Tie;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.time.Moment;

/** Keeps the contacts of the given nodes while the ties are read, so that the page has their exact times and values without a second reading. */
final class GivenContacts implements ContactWatcher {
    /** A contact with its moments, and its entries in the lists and maps that sort it by occasion. */
    private static final int BYTES_PER_CONTACT = 280;

    /**
     * One time or interval of a tie.
     *
     * @param other the end node, or the item
     */
    record Kept(
            long tieNumber,
            long node,
            long other,
            Moment start,
            @Nullable Moment end,
            Values values) {}

    private final Long2ObjectMap<List<Kept>> byNode = new Long2ObjectOpenHashMap<>();
    private final ShownValues shown;
    private final boolean hasItems;
    private final PeakCharge memory;
    private long bytes;

    // A tie with a list of times gives several contacts in a row, and its values count once.
    private long latestTie = -1;
    private Values latestValues = Values.NONE;

    GivenContacts(long[] given, boolean hasItems, ShownValues shown, Job job) {
        job.charge(64L * given.length);
        Arrays.stream(given).forEach(id -> byNode.put(id, new ArrayList<>()));
        this.shown = shown;
        this.hasItems = hasItems;
        this.memory = job.peakCharge();
    }

    @Override
    public void see(Tie tie, Moment start, @Nullable Moment end) {
        List<Kept> ofNode = byNode.get(tie.node());
        List<Kept> ofOther = hasItems ? null : byNode.get(tie.other());
        boolean isNewTie = tie.number() != latestTie;
        latestTie = tie.number();
        if (ofNode == null && ofOther == null) {
            if (isNewTie) {
                shown.readOfOthers(tie);
            }
            return;
        }
        latestValues = isNewTie ? shown.read(tie) : latestValues;
        bytes += BYTES_PER_CONTACT + (isNewTie ? latestValues.bytes() : 0);
        memory.cover(bytes | 0xFFFF);
        Kept contact = new Kept(tie.number(), tie.node(), tie.other(), start, end, latestValues);
        if (ofNode != null) {
            ofNode.add(contact);
        }
        if (ofOther != null) {
            ofOther.add(contact);
        }
    }

    /** The contacts of a given node, in the order in which they were read. */
    List<Kept> of(long id) {
        return byNode.getOrDefault(id, List.of());
    }
}
