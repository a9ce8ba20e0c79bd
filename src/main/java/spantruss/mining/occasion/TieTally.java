package spantruss.mining.occasion;

import spantruss.arrays.Pairs;
import spantruss.arrays.Sorted;
import spantruss.job.PeakCharge;

/** A tally of direct ties, in which an end is beside a member's if its partner is a member. */
final class TieTally extends SetTally {
    private final IndexedTies ties;

    TieTally(IndexedTies ties, PeakCharge memory) {
        super(ties, memory);
        this.ties = ties;
    }

    @Override
    void changeCompany(int node, int sign) {
        int end = ties.members.end(node);
        for (int from = ties.members.first(node), to = from; from < end; from = to) {
            job.checkpoint(from);
            to = Sorted.endOfRun(ties.facingCells, from, end);
            int cell = ties.facingCells[from];
            addNear(0, cell, sign * (to - from));
            addTheirs(0, cell, sign * WHOLE);
            reach(cell, sign);
        }
        // Both ends of a pair of members are taken, so neither is near.
        forEachRunWithMembers(node, (from, to) -> {
            for (int at = from; at < to; at++) {
                addNear(0, Pairs.high(ties.cellsOfEnds[at]), -sign);
                addNear(0, Pairs.low(ties.cellsOfEnds[at]), -sign);
            }
        });
    }

    /** Goes through the members or through the node's partners, whichever are fewer. */
    private void forEachRunWithMembers(int node, IndexedTies.RunVisitor visitor) {
        if (ties.members.end(node) - ties.members.first(node) > members.size()) {
            for (int i = 0; i < members.size(); i++) {
                job.checkpoint(i + 1L);
                ties.forRunWith(node, members.get(i), visitor);
            }
            return;
        }
        ties.forEachRun(node, (from, to) -> {
            if (members.contains(ties.partners[from])) {
                visitor.visit(from, to);
            }
        });
    }

    @Override
    void countTogether(int node, int[] byLevel) {
        forEachRunWithMembers(node, (from, to) -> byLevel[0] += to - from);
    }

    @Override
    void listBeside() {
        members.stream()
                .forEach(member -> ties.forEachRun(member, (from, to) -> countBeside(ties.partners[from], to - from)));
    }

    @Override
    public int companyAt(int occasion) {
        return members.contains(ties.all.node(occasion ^ 1)) ? 1 : 0;
    }

    @Override
    int levels() {
        return 1;
    }
}
