package spantruss.store.memberset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.job.PeakCharge;
import spantruss.mining.MemberSet;
import spantruss.store.format.MemberSetNode;

/**
 * Finds the stored set whose id each newly mined one should keep. Two sets match if their Jaccard similarity,
 * the size of their intersection over that of their union, is above a half. Matches are taken greedily, most similar
 * first, and each set is used once. Only sets that have a member in common are compared.
 *
 * <p>An erased member still counts in the union. Otherwise the few that are left of a set would match a new set of just
 * them, which would inherit a verdict that was given on others.
 */
final class MemberSetMatcher {
    private static final int BYTES_PER_MATCH = 48;
    private static final Comparator<Match> BEST_FIRST = ((Comparator<Match>)
                    (one, other) -> Long.compare(other.intersection * one.union, one.intersection * other.union))
            .thenComparingInt(Match::row)
            .thenComparingLong(match -> match.stored.id());

    private MemberSetMatcher() {}

    /**
     * Matches the mined sets that have no predecessor yet with these stored nodes.
     *
     * @param predecessors has a place for each mined set, in which the stored node that it matches is put
     */
    static void match(
            List<? extends MemberSet> sets,
            SetsByNode members,
            List<MemberSetNode> stored,
            MarkedMembers marked,
            List<@Nullable MemberSetNode> predecessors,
            Job job) {
        job.begin("matching with what is stored", stored.size());
        try (PeakCharge memory = job.peakCharge()) {
            List<Match> matches = new ArrayList<>();
            for (MemberSetNode old : stored) {
                job.advance(1);
                MarkedMembers.Members own = marked.of(old);
                members.rowsThatMayHoldMostOf(own.ids(), own.size(), sets.size())
                        .filter(row -> predecessors.get(row) == null)
                        .distinct()
                        .forEach(row -> {
                            job.checkpoint();
                            long intersection = members.shared(row, own.ids());
                            long union = sets.get(row).members().length + own.size() - intersection;
                            if (2 * intersection > union) {
                                memory.cover(BYTES_PER_MATCH * (matches.size() | 255L));
                                matches.add(new Match(row, old, intersection, union));
                            }
                        });
            }
            matches.sort(job.stoppable(BEST_FIRST));
            Set<MemberSetNode> taken = new HashSet<>();
            for (Match match : matches) {
                if (predecessors.get(match.row) == null && taken.add(match.stored)) {
                    predecessors.set(match.row, match.stored);
                }
            }
        }
    }

    private record Match(int row, MemberSetNode stored, long intersection, long union) {}
}
