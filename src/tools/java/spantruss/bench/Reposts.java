package spantruss.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import spantruss.arrays.Pairs;

/**
 * Synthetic reposts over 60 days: accounts of very unequal activity, and posts of very unequal popularity that live for one
 * day. Ten rings of eight and ten pairs are planted, each on twelve posts of middling popularity.
 *
 * @param bots how many further accounts all repost the same 50 posts
 */
record Reposts(int visits, int bots) implements Importer.Source {
    static final int PLANTED = 20;
    private static final int DAYS = 60;
    private static final int BOT_POSTS = 50;

    /** The accounts of a planted set, which are its node ids too. Those with an even number are rings. */
    static List<Long> planted(int number) {
        return LongStream.range(10L * number, 10L * number + (number % 2 == 0 ? 8 : 2))
                .boxed()
                .toList();
    }

    @Override
    public void copyTo(Importer.Rows rows) throws IOException {
        Dice dice = new Dice();
        int accounts = visits / 8;
        int posts = visits / DAYS / 5;
        double[] activity = DoubleStream.generate(() -> Math.min(400, dice.pareto(1.3)))
                .limit(accounts)
                .toArray();
        double[] popularity =
                IntStream.rangeClosed(1, posts).mapToDouble(rank -> 1.0 / rank).toArray();
        Arrays.parallelPrefix(activity, Double::sum);
        Arrays.parallelPrefix(popularity, Double::sum);
        LongStream.Builder found = LongStream.builder();
        for (int visit = 0; visit < visits / DAYS * DAYS; visit++) {
            found.add(Pairs.of(visit % DAYS * posts + dice.weighted(popularity), dice.weighted(activity)));
        }
        IntUnaryOperator middlingPost = day -> day * posts + posts / 50 + dice.below(posts - posts / 50);
        for (int number = 0; number < PLANTED; number++) {
            for (int day : IntStream.generate(() -> dice.below(DAYS))
                    .distinct()
                    .limit(12)
                    .toArray()) {
                int post = middlingPost.applyAsInt(day);
                planted(number).stream()
                        .filter(account -> dice.chance(0.9))
                        .forEach(account -> found.add(Pairs.of(post, account.intValue())));
            }
        }
        for (int day = 0; day < BOT_POSTS; day++) {
            int post = middlingPost.applyAsInt(day);
            IntStream.range(accounts, accounts + bots).forEach(bot -> found.add(Pairs.of(post, bot)));
        }
        rows.itemsFrom(accounts + bots);
        for (long repost : found.build().sorted().distinct().toArray()) {
            rows.add(
                    Pairs.low(repost),
                    accounts + bots + Pairs.high(repost),
                    Integer.toString(Pairs.high(repost) / posts));
        }
    }
}
