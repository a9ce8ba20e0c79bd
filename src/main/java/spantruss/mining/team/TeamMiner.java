package spantruss.mining.team;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.RecordList;
import spantruss.cohesion.Cohesion;
import spantruss.job.Job;

/**
 * Finds the teams in a table of shares. docs/reference.md has the definition, and docs/algorithms.md the reason for each step.
 *
 * <p>The community miner proposes seeds, each seed is trimmed to its loyal members, and of teams that are much the same
 * only the strongest is kept. Seeds do not depend on each other, so they are trimmed on all threads. The cost is that of
 * mining the communities, and for each seed one step for each share within it.
 */
public record TeamMiner(long maxGap, Cohesion cohesion, Job job) {
    /** The teams, strongest first. */
    public Found mine(ShareTable table) {
        List<int[]> seeds = SeedFinder.find(table, maxGap, cohesion, job);
        List<Team> trimmed = trim(seeds, table);
        trimmed.sort(job.stoppable(Team.ORDER));
        return new Found(
                withoutOverlaps(trimmed, table.nodeCount()),
                seeds.size(),
                seeds.stream().mapToInt(seed -> seed.length).max().orElse(0),
                table.activeNodeCount());
    }

    /** The bond of the strongest team in a shuffled copy, or 0. */
    public double chanceBond(Shares shares) {
        return job.withTemporaryMemory(() -> {
            ShareTable table = shares.shuffledTable();
            return trim(SeedFinder.find(table, maxGap, cohesion, job), table).stream()
                    .mapToDouble(Team::score)
                    .max()
                    .orElse(0);
        });
    }

    private List<Team> trim(List<int[]> seeds, ShareTable table) {
        Set<IntArrayList> seen = ConcurrentHashMap.newKeySet(seeds.size());
        for (int[] seed : seeds) {
            job.checkpoint(seen.size());
            seen.add(IntArrayList.wrap(seed));
        }
        LongAdder bytesSeen = new LongAdder();
        Predicate<int[]> isNew = nodes -> {
            boolean added = seen.add(IntArrayList.wrap(nodes));
            if (added) {
                job.charge(SeedFinder.bytes(nodes.length));
                bytesSeen.add(SeedFinder.bytes(nodes.length));
            }
            return added;
        };
        double scale = Trimmer.scaleFor(table);
        @Nullable Team[] teams = new Team[seeds.size()];
        job.forEachWithScratch("trimming seeds", teams.length, scratch -> {
            Trimmer trimmer = new Trimmer(table, scale, isNew, scratch, job);
            return seed -> teams[seed] = trimmer.trim(seeds.get(seed));
        });
        job.release(bytesSeen.sum());
        return Arrays.stream(teams).filter(Objects::nonNull).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Leaves out each team that shares more than half of the smaller of the two with an earlier one that was kept. */
    private List<Team> withoutOverlaps(List<Team> strongestFirst, int nodeCount) {
        job.begin("leaving out repeated teams", strongestFirst.size());
        job.charge(4L * nodeCount + 16L * strongestFirst.size());
        List<Team> kept = new ArrayList<>();
        // For each node, a chain of the kept teams that hold it. A link is a team and the number of the link before it.
        RecordList links = new RecordList(job, 1);
        int[] lastLink = new int[nodeCount];
        links.add(0);
        int[] shared = new int[strongestFirst.size()];
        IntArrayList met = new IntArrayList();
        for (Team team : strongestFirst) {
            job.advance(1);
            for (int node : team.places()) {
                for (int link = lastLink[node]; link != 0; link = Pairs.low(links.get(link, 0))) {
                    int other = Pairs.high(links.get(link, 0));
                    if (shared[other]++ == 0) {
                        met.add(other);
                    }
                }
            }
            boolean repeats = false;
            while (!met.isEmpty()) {
                int other = met.popInt();
                repeats |= 2 * shared[other]
                        > Math.min(team.places().length, kept.get(other).places().length);
                shared[other] = 0;
            }
            if (!repeats) {
                for (int node : team.places()) {
                    links.add(Pairs.of(kept.size(), lastLink[node]));
                    lastLink[node] = links.size() - 1;
                }
                kept.add(team);
            }
        }
        links.clear();
        return kept;
    }

    /**
     * The teams, and what is known of their seeds.
     *
     * @param largestSeed the number of its nodes
     * @param activeNodes how many nodes have a share in some window
     */
    public record Found(List<Team> teams, int seedCount, int largestSeed, int activeNodes) {}
}
