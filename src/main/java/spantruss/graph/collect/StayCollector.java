package spantruss.graph.collect;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import spantruss.arrays.Pairs;
import spantruss.arrays.RadixSort;
import spantruss.arrays.RecordList;
import spantruss.arrays.Sorted;
import spantruss.graph.EdgeRules;
import spantruss.graph.Kinds;
import spantruss.graph.WindowAxis;
import spantruss.graph.items.Stays;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Joins the collected visits into the table of {@link Stays}. This is the only time that visits are sorted. */
final class StayCollector {
    private final Contacts visits;
    private final WindowAxis axis;
    private final Kinds kinds;
    private final Job job;

    // For each partition, its stays by item, node and time; and with controlFor, their kinds.
    private final RunList[] stays = new RunList[ContactBuffer.PARTITIONS];
    private final RecordList[] kindsOfStays = new RecordList[ContactBuffer.PARTITIONS];

    private final int[] firstOfItem;
    private final AtomicBoolean hasIntervals = new AtomicBoolean();

    StayCollector(Contacts visits, Kinds kinds) {
        this.visits = visits;
        this.axis = visits.axis();
        this.kinds = kinds;
        this.job = visits.job;
        job.charge(Integer.BYTES * (visits.items().size() + 1L));
        this.firstOfItem = new int[visits.items().size() + 1];
    }

    /** Frees the visits on the way. Unless {@code ties} is null, it is filled with them. */
    Stays collect(@Nullable TieTable ties) {
        visits.ranks.drain(visits.buffer, visits.idBound(), job, (partition, sorted) -> {
            kindsOfStays[partition] = new RecordList(job, 1);
            stays[partition] = kinds.areUsed()
                    ? new KindSweep(sorted, kindsOfStays[partition]).stays()
                    : RunMerger.merge(sorted, axis, EdgeRules.PLAIN, job);
            stays[partition].forEach((itemAndNode, first, last) -> {
                firstOfItem[Pairs.high(itemAndNode) + 1]++;
                if (last > first && !hasIntervals.get()) {
                    hasIntervals.set(true);
                }
            });
            if (ties != null) {
                ties.fill(partition, sorted, job);
            }
        });
        Sorted.addUp(firstOfItem);
        int count = firstOfItem[firstOfItem.length - 1];
        job.charge((long) Integer.BYTES * count * (3 + (hasIntervals.get() ? 1 : 0) + (kinds.areUsed() ? 1 : 0)));
        int[] firsts = new int[count];
        Stays.Columns columns = new Stays.Columns(
                firstOfItem,
                new int[count],
                new int[count],
                firsts,
                hasIntervals.get() ? new int[count] : firsts,
                new int[kinds.areUsed() ? count : 0]);
        job.forEachWithScratch("listing stays", stays.length, scratch -> {
            RadixSort sort = new RadixSort(scratch, job);
            return partition -> place(stays[partition], kindsOfStays[partition], columns, sort);
        });
        return new Stays(columns, visits.items(), axis, job);
    }

    /** Copies the stays of a partition into the table, with those of each item in order of time, and frees them. */
    private void place(RunList found, RecordList theirKinds, Stays.Columns table, RadixSort sort) {
        for (int from = 0; from < found.size(); ) {
            int item = Pairs.high(found.pair(from));
            int count = firstOfItem[item + 1] - firstOfItem[item];
            int offset = from;
            int[] order = isInOrder(found, from, from + count) ? null : sort.order(count, i -> found.first(offset + i));
            for (int i = 0, stay = firstOfItem[item]; i < count; i++, stay++) {
                job.checkpoint(stay);
                int source = from + (order == null ? i : order[i]);
                table.items()[stay] = item;
                table.nodes()[stay] = Pairs.low(found.pair(source));
                table.firsts()[stay] = found.first(source);
                table.lasts()[stay] = found.last(source);
                if (kinds.areUsed()) {
                    table.kinds()[stay] = (int) theirKinds.get(source, 0);
                }
            }
            from += count;
        }
        found.clear();
        theirKinds.clear();
    }

    private static boolean isInOrder(RunList found, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (found.first(i) < found.first(i - 1)) {
                return false;
            }
        }
        return true;
    }

    /** Joins the visits of one partition into stays of one kind each. Where visits overlap, the kind that is first in order counts. */
    private final class KindSweep {
        private final ContactSorter sorted;
        private final RunList found;
        private final RecordList theirKinds;
        private final IntHeapPriorityQueue begun;
        private long itemAndNode = -1;
        private int first;
        private int last;
        private int kind;

        KindSweep(ContactSorter sorted, RecordList theirKinds) {
            this.sorted = sorted;
            this.found = sorted.newRunList();
            this.theirKinds = theirKinds;
            this.begun = new IntHeapPriorityQueue((one, other) -> kinds.compare(sorted.kind(one), sorted.kind(other)));
        }

        RunList stays() {
            try (PeakCharge memory = job.peakCharge()) {
                for (int from = 0, to = 0; from < sorted.size(); from = to) {
                    to = sorted.endOfPair(from);
                    memory.cover(12L * (to - from));
                    sweep(from, to);
                }
            }
            finishStay();
            return found;
        }

        private void sweep(int from, int to) {
            int next = from;
            int rank = 0;
            while (next < to || !begun.isEmpty()) {
                job.checkpoint(next + 1L);
                rank = begun.isEmpty() ? sorted.first(next) : rank;
                while (next < to && sorted.first(next) <= rank) {
                    begun.enqueue(next++);
                }
                int until =
                        Math.min(sorted.last(begun.firstInt()), next < to ? sorted.first(next) - 1 : Integer.MAX_VALUE);
                extend(sorted.pair(from), rank, until, sorted.kind(begun.firstInt()));
                rank = until + 1;
                while (!begun.isEmpty() && sorted.last(begun.firstInt()) < rank) {
                    begun.dequeueInt();
                }
            }
        }

        private void extend(long pair, int from, int until, int itsKind) {
            if (pair != itemAndNode || itsKind != kind || axis.window(from) != axis.window(last) + 1) {
                finishStay();
                itemAndNode = pair;
                first = from;
                kind = itsKind;
            }
            last = until;
        }

        private void finishStay() {
            if (itemAndNode >= 0) {
                found.add(itemAndNode, first, last);
                theirKinds.add(kind);
            }
        }
    }
}
