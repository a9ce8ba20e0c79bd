package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spantruss.graph.IdOrder;
import spantruss.graph.Spans;
import spantruss.job.Job;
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
            List<int[]> seeds = SeedFinder.find(real, maxGap, cohesion, job);
            seeds.forEach(seed -> seedSizes.accept(seed.length));
            return choose(trim(seeds, real), real.nodes());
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
            return trim(SeedFinder.find(shuffled, maxGap, cohesion, job), shuffled).stream()
                    .mapToDouble(trimmed -> trimmed.bond)
                    .max()
                    .orElse(0);
        });
    }

    private List<TrimmedSeed> trim(List<int[]> seeds, ShareList shares) {
        if (seeds.isEmpty()) {
            return new ArrayList<>();
        }
        Set<IntArrayList> seen = ConcurrentHashMap.newKeySet(seeds.size());
        BitSet inSeeds = new BitSet(shares.nodes().size());
        for (int[] seed : seeds) {
            job.checkpoint(seen.size());
            seen.add(IntArrayList.wrap(seed));
            for (int node : seed) {
                inSeeds.set(node);
            }
        }
        Predicate<int[]> isNew = nodes -> {
            boolean added = seen.add(IntArrayList.wrap(nodes));
            job.charge(added ? SeedFinder.bytes(nodes.length) : 0);
            return added;
        };
        ShareTable table = shares.among(inSeeds);
        double scale = SetWeigher.scaleFor(table);
        @Nullable TrimmedSeed[] trimmed = new TrimmedSeed[seeds.size()];
        job.forEachWithScratch("trimming seeds", trimmed.length, scratch -> {
            Trimmer trimmer = new Trimmer(new SetWeigher(table, scale, scratch, job), isNew);
            return seed -> trimmed[seed] = trimmer.trim(seeds.get(seed));
        });
        return Arrays.stream(trimmed).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Keeps, from the strongest down, each one that neither falls apart nor is much the same as one that was kept. */
    private List<Team> choose(List<TrimmedSeed> trimmed, IdOrder nodes) {
        job.begin("leaving out repeated teams", trimmed.size());
        PartFinder parts = new PartFinder(List.copyOf(trimmed), nodes.size(), job);
        trimmed.sort(job.stoppable(TrimmedSeed.ORDER));
        List<TrimmedSeed> kept = new ArrayList<>();
        OverlapIndex overlaps = new OverlapIndex(
                nodes.size(), trimmed.size(), (team, node) -> kept.get(team).holds(node), job);
        for (int i = 0; i < trimmed.size(); i++) {
            TrimmedSeed team = trimmed.get(i);
            boolean[] repeats = {false};
            overlaps.forEachLike(team.places, (other, common, size) -> repeats[0] = true);
            if (!repeats[0] && !parts.fallsApart(team)) {
                overlaps.add(team.places);
                kept.add(team);
            }
            if (i % 256 == 255) {
                job.advance(256);
            }
        }
        return kept.stream().map(team -> new Team(team, nodes)).toList();
    }
}
