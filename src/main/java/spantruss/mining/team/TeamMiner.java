package spantruss.mining.team;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.job.Job;
import spantruss.mining.Figures;
import spantruss.mining.OverlapIndex;
import spantruss.mining.share.ShareList;
import spantruss.mining.share.ShareTable;
import spantruss.mining.share.Shares;
import spantruss.peeling.Cohesion;

/**
 * Finds the teams in the shares of a call. docs/algorithms.md has the definition, and the reason for each step.
 *
 * <p>The community miner proposes seeds, and each seed is trimmed to its loyal members. Those that are really several
 * teams are left out, and of those that are much the same only the strongest is kept. Seeds do not depend on each
 * other, so they are trimmed on all threads. The cost is that of mining the communities, and for each seed one step for
 * each share within it.
 */
public record TeamMiner(long maxGap, Cohesion cohesion, Job job) {
    /**
     * The teams, and what the summary and the warnings of a call say about the search.
     *
     * @param teams strongest first
     * @param nonEmpty the windows in which any pair has a share
     * @param largestSeed the number of its nodes
     * @param activeNodes how many nodes have a share in some window
     * @param hadLittleChoice whether most of the windows that have anything have only a few items or ties
     * @param heaviestLeftOut the highest weight of a pair in a window that {@code minWeight} left out, or negative infinity
     */
    public record Found(
            List<Team> teams,
            Spans nonEmpty,
            int seedCount,
            int largestSeed,
            int activeNodes,
            boolean hadLittleChoice,
            double heaviestLeftOut) {}

    public Found mine(Shares shares) {
        ShareList real = shares.real();
        IntSummaryStatistics seedSizes = new IntSummaryStatistics();
        List<Team> teams = job.withTemporaryMemory(() -> {
            SeedFinder finder = new SeedFinder(real, maxGap, cohesion, job);
            finder.seeds().forEach(seed -> seedSizes.accept(seed.length));
            return choose(trim(finder, real), real.nodes());
        });
        job.charge(teams.stream().mapToLong(Team::bytes).sum());
        return new Found(
                teams,
                real.nonEmptyWindows(),
                (int) seedSizes.getCount(),
                Math.max(0, seedSizes.getMax()),
                real.activeNodeCount(),
                shares.offerLittleChoice(),
                shares.heaviestLeftOut());
    }

    /** The bond of the strongest team in a shuffled copy, or 0. */
    public double chanceBond(Shares shares) {
        return job.withTemporaryMemory(() -> {
            ShareList shuffled = shares.shuffled();
            return trim(new SeedFinder(shuffled, maxGap, cohesion, job), shuffled).stream()
                    .mapToDouble(trimmed -> trimmed.bond)
                    .max()
                    .orElse(0);
        });
    }

    private List<TrimmedSeed> trim(SeedFinder finder, ShareList shares) {
        return forEach("trimming seeds", finder.seeds(), shares, weigher -> new Trimmer(weigher, finder::isNew)::trim);
    }

    /**
     * Weighs sets of three or more as they are, without trimming, and returns those that have two windows as teams. Of
     * those that are much the same, only the strongest is kept.
     *
     * @param sets each with its nodes' places ascending. A team keeps that very array as its {@link Team#places}.
     */
    public List<Team> weighAgain(List<int[]> sets, Shares shares) {
        List<Team> teams = job.withTemporaryMemory(() -> {
            List<TrimmedSeed> weighed = forEach("weighing circles", sets, shares.real(), weigher -> set -> {
                weigher.start(set);
                return weigher.team(weigher.weigh());
            });
            return distinct(weighed, team -> true, shares.real().nodes());
        });
        job.charge(teams.stream().mapToLong(Team::bytes).sum());
        return teams;
    }

    /** Makes a team of each set, or none, on all threads. Each thread makes its own function from its own weigher. */
    private List<TrimmedSeed> forEach(
            String phase,
            List<int[]> sets,
            ShareList shares,
            Function<SetWeigher, Function<int[], @Nullable TrimmedSeed>> newMaker) {
        if (sets.isEmpty()) {
            return new ArrayList<>();
        }
        BitSet inSets = new BitSet(shares.nodes().size());
        for (int i = 0; i < sets.size(); i++) {
            job.checkpoint(i);
            for (int node : sets.get(i)) {
                inSets.set(node);
            }
        }
        ShareTable table = shares.among(inSets);
        double scale = SetWeigher.scaleFor(table);
        @Nullable TrimmedSeed[] made = new TrimmedSeed[sets.size()];
        job.forEachWithScratch(phase, made.length, scratch -> {
            Function<int[], @Nullable TrimmedSeed> maker = newMaker.apply(new SetWeigher(table, scale, scratch, job));
            return set -> made[set] = maker.apply(sets.get(set));
        });
        return Arrays.stream(made).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Leaves out those that fall apart, and then those that repeat a stronger one. */
    private List<Team> choose(List<TrimmedSeed> trimmed, IdOrder nodes) {
        PartFinder parts = new PartFinder(List.copyOf(trimmed), nodes.size(), job);
        return distinct(trimmed, team -> !parts.fallsApart(team), nodes);
    }

    private List<Team> distinct(List<TrimmedSeed> all, Predicate<TrimmedSeed> isWhole, IdOrder nodes) {
        job.begin("leaving out repeated teams", all.size());
        Figures.sort(all, team -> team.bond, TrimmedSeed.ORDER, job);
        return OverlapIndex.distinct(all, team -> team.places, isWhole, nodes.size(), job).stream()
                .map(team -> new Team(team, nodes))
                .toList();
    }
}
