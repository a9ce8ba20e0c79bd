package spantruss.report.facts;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.occasion.Gatherings;
import spantruss.report.facts.GivenContacts.Kept;
import spantruss.time.Moment;

/** Sorts the contacts of the given nodes by the occasions that the test for luck made of them. */
final class OccasionContacts {
    private record PartnerInWindow(long partner, long window) {}

    private final Int2ObjectMap<List<Kept>> byOccasion = new Int2ObjectOpenHashMap<>();
    private final GivenContacts contacts;
    private final Scan scan;
    private final @Nullable Gatherings gatherings;
    private final Job job;
    private boolean visitsRepeat;

    /** {@code gatherings} is null for direct ties. */
    OccasionContacts(GivenContacts contacts, Scan scan, @Nullable Gatherings gatherings, Job job) {
        this.contacts = contacts;
        this.scan = scan;
        this.gatherings = gatherings;
        this.job = job;
    }

    /** Sorts the contacts of one given node, which has these ascending occasions. */
    void add(long id, int[] occasions) {
        ToIntFunction<Kept> occasionOf =
                gatherings == null ? endFinder(id, occasions) : stayFinder(gatherings, occasions);
        int step = 0;
        for (Kept contact : contacts.of(id)) {
            job.checkpoint(step++);
            int occasion = occasionOf.applyAsInt(contact);
            if (occasion >= 0) {
                byOccasion
                        .computeIfAbsent(occasion, unused -> new ArrayList<>(1))
                        .add(contact);
            }
        }
    }

    private ToIntFunction<Kept> endFinder(long id, int[] occasions) {
        Map<PartnerInWindow, Integer> ends = new HashMap<>();
        for (int end : occasions) {
            job.checkpoint(ends.size());
            ends.put(new PartnerInWindow(partnerOf(end), scan.occasions().window(end)), end);
        }
        return contact -> ends.getOrDefault(
                new PartnerInWindow(
                        contact.node() == id ? contact.other() : contact.node(),
                        scan.grid().windowOf(contact.start())),
                -1);
    }

    private long partnerOf(int end) {
        return scan.nodes().key(scan.occasions().partnerOf(end));
    }

    private ToIntFunction<Kept> stayFinder(Gatherings stays, int[] occasions) {
        Map<Long, int[]> byItem = new HashMap<>();
        for (int from = 0, to = 0; from < occasions.length; from = to) {
            job.checkpoint(byItem.size());
            while (to < occasions.length && stays.itemOf(occasions[to]) == stays.itemOf(occasions[from])) {
                to++;
            }
            byItem.put(stays.itemOf(occasions[from]), Arrays.copyOfRange(occasions, from, to));
        }
        visitsRepeat |= byItem.size() < occasions.length;
        return contact -> stays.stayAt(byItem.getOrDefault(contact.other(), new int[0]), startOf(contact.start()));
    }

    private double startOf(Moment start) {
        if (scan.input().within() == null) {
            return (double) scan.grid().windowOf(start);
        }
        return (double) start.whole() + start.rest() / (scan.timing().reader().calendar() ? 1e9 : 1);
    }

    /** The contacts that make up an occasion of a node that was added. */
    List<Kept> of(int occasion) {
        return byOccasion.getOrDefault(occasion, List.of());
    }

    /** The direct ties of an occasion that lead to its partner. Those that come from there are the partner's to list. */
    Stream<Kept> outgoing(int end) {
        long partner = partnerOf(end);
        return of(end).stream().filter(tie -> tie.other() == partner);
    }

    /** Whether a node that was added has several occasions at one item. */
    boolean visitsRepeat() {
        return visitsRepeat;
    }

    /** For each property, what its values come to on the ties behind some occasions. A tie counts once. */
    List<Summary> summaries(IntStream occasions, List<ShownProperty> properties) {
        if (properties.isEmpty()) {
            return List.of();
        }
        // All contacts of a tie share one object of values.
        List<Values> ties = occasions
                .boxed()
                .flatMap(occasion -> of(occasion).stream())
                .map(Kept::values)
                .distinct()
                .toList();
        List<Summary> summaries = new ArrayList<>();
        for (ShownProperty property : properties) {
            job.checkpoint();
            try (PeakCharge memory = job.peakCharge()) {
                Summarizer summarizer = new Summarizer(memory);
                ties.forEach(values -> summarizer.add(values.get(summaries.size())));
                summaries.add(summarizer.of(property.type(), job));
            }
        }
        return summaries;
    }
}
