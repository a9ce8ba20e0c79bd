package spantruss.store.truss;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.mining.TrussOutline;
import spantruss.store.format.ResultKind;
import spantruss.store.format.TrussNode;
import spantruss.time.EpochUnit;
import spantruss.time.Numbers;

/**
 * Finds the stored truss whose id a newly mined truss should keep.
 *
 * <p>A maximal truss matches a stored one with the same k and the same start. A community matches a stored one with the
 * same k and the same edges, if the stored one ends within the new span. Starts are not compared for communities,
 * because a {@code from} that moves forward with each write also moves the start of a community that began before it.
 * The stored trusses are indexed by these keys, so a match is a look-up and not a search through all of them.
 */
final class TrussMatcher {
    private final boolean byStart;
    private final Map<Identity, NavigableMap<Object, List<TrussNode>>> unmatched = new HashMap<>();
    private final Job job;

    TrussMatcher(ResultKind kind, List<TrussNode> stored, Job job) {
        this.byStart = kind == ResultKind.MAXIMAL;
        this.job = job;
        for (TrussNode old : stored) {
            job.checkpoint();
            TrussOutline outline = old.outline();
            if (outline != null) {
                unmatched
                        .computeIfAbsent(
                                new Identity(outline.k(), byStart ? comparable(outline.spanStart()) : old.edgeHash()),
                                key -> new TreeMap<>(TrussMatcher::compare))
                        .computeIfAbsent(byStart ? outline.spanStart() : outline.spanEnd(), bound -> new ArrayList<>(1))
                        .add(old);
            }
        }
    }

    /** Returns the matching stored truss with the lowest id, or null. A stored truss is returned at most once. */
    @Nullable
    TrussNode take(TrussOutline now, SpanTruss truss) {
        job.checkpoint();
        NavigableMap<Object, List<TrussNode>> byBound =
                unmatched.get(new Identity(now.k(), byStart ? comparable(now.spanStart()) : truss.edgeHash()));
        if (byBound == null) {
            return null;
        }
        Object last = byStart ? now.spanStart() : now.spanEnd();
        // For a community, this looks up the stored ends after the new start, up to the new end. But when the clocks go
        // back, a span in local times can seem to end at or before its start, and subMap rejects a range that runs
        // backwards. Then only the new end is looked up. For a maximal truss, only its start is ever looked up.
        boolean onlyLast = compare(now.spanStart(), last) >= 0;
        Collection<List<TrussNode>> candidates = byBound.subMap(onlyLast ? last : now.spanStart(), onlyLast, last, true)
                .values();
        TrussNode oldest = candidates.stream()
                .flatMap(List::stream)
                .min(Comparator.comparingLong(TrussNode::id))
                .orElse(null);
        candidates.forEach(sameBound -> sameBound.remove(oldest));
        return oldest;
    }

    // Two zoned times are compared as instants, because in the hour after the clocks go back each local time occurs
    // twice.
    private static int compare(Object one, Object other) {
        if (one instanceof Long first && other instanceof Long second) {
            return Long.compare(first, second);
        }
        return one instanceof ZonedDateTime first && other instanceof ZonedDateTime second
                ? first.toInstant().compareTo(second.toInstant())
                : comparable(one).compareTo(comparable(other));
    }

    // Turns the start or end of a span into a decimal number, so that values of different types can be compared. Their
    // type follows the data: one new float among integer times, or one datetime among dates, changes it for all
    // trusses, and those trusses should still keep their ids.
    private static BigDecimal comparable(Object bound) {
        if (bound instanceof Number number) {
            return Numbers.decimal(number).stripTrailingZeros();
        }
        LocalDateTime local = bound instanceof ZonedDateTime zoned
                ? zoned.toLocalDateTime()
                : bound instanceof LocalDate date
                        ? date.atStartOfDay()
                        : bound instanceof LocalDateTime given ? given : LocalDateTime.MIN;
        Instant instant = local.toInstant(ZoneOffset.UTC);
        return EpochUnit.seconds(instant.getEpochSecond(), instant.getNano()).stripTrailingZeros();
    }

    private record Identity(long k, Object startOrEdges) {}
}
