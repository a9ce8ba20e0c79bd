package spantruss.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Synthetic tenders, month by month. Firms are numbered from 0, and all that is drawn follows from the seed. */
public final class Market {
    /** One tender and its bidders. */
    public record Tender(long number, long month, List<Long> bidders) {}

    private final List<Tender> tenders = new ArrayList<>();
    private final Random random;
    private final int months;

    public Market(long seed, int months) {
        this.random = Seeds.random(seed);
        this.months = months;
    }

    /** Adds so many tenders to each month. Their bidders are asked for anew each time, and repeats among them count once. */
    public Market monthly(int count, Supplier<LongStream> bidders) {
        for (int i = 0; i < months * count; i++) {
            tenders.add(new Tender(
                    tenders.size(), i / count, bidders.get().distinct().boxed().toList()));
        }
        return this;
    }

    /** So many different firms of those from {@code first} to below {@code end}, all equally likely. */
    public LongStream draw(int count, long first, long end) {
        return random.longs(first, end).distinct().limit(count);
    }

    /** As {@link #draw}, but the first three firms together get this share of the lots. */
    public LongStream drawWithHubs(int count, long first, long end, double share) {
        return LongStream.generate(
                        () -> random.nextDouble() < share ? first + random.nextInt(3) : random.nextLong(first + 3, end))
                .distinct()
                .limit(count);
    }

    public Random random() {
        return random;
    }

    public List<Tender> tenders() {
        return tenders;
    }

    /** The bids as visits to items, with the month for their time. */
    public TieList bids() {
        TieList bids = TieList.toItems();
        tenders.forEach(tender -> tender.bidders.forEach(firm -> bids.add(firm, tender.number, tender.month)));
        return bids;
    }
}
