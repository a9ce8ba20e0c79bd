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
import spantruss.rows.TrussOutline;
import spantruss.store.format.ResultKind;
import spantruss.store.format.TrussNode;
import spantruss.time.EpochUnit;
import spantruss.time.Numbers;

/**
 * Finds the stored truss that a new one goes on from. A maximal truss is known by its order and start. A community is
 * known by its order and edges, within a span that holds its old end: its start may have been cut off.
 */
final class TrussMatcher {
    private final boolean byStart;
    private final Map<Identity, NavigableMap<Object, List<TrussNode>>> waiting = new HashMap<>();
    private final Job job;

    TrussMatcher(ResultKind kind, List<TrussNode> stored, Job job) {
        this.byStart = kind == ResultKind.MAXIMAL;
        this.job = job;
        for (TrussNode old : stored) {
            job.checkpoint();
            TrussOutline outline = old.outline();
            if (outline != null) {
                waiting.computeIfAbsent(
                                new Identity(outline.k(), byStart ? comparable(outline.spanStart()) : old.edgeHash()),
                                key -> new TreeMap<>(TrussMatcher::compare))
                        .computeIfAbsent(byStart ? outline.spanStart() : outline.spanEnd(), bound -> new ArrayList<>(1))
                        .add(old);
            }
        }
    }

    /** The oldest that matches and has not been taken yet, or null. */
    @Nullable
    TrussNode take(TrussOutline now, SpanTruss truss) {
        job.checkpoint();
        NavigableMap<Object, List<TrussNode>> byBound =
                waiting.get(new Identity(now.k(), byStart ? comparable(now.spanStart()) : truss.edgeHash()));
        if (byBound == null) {
            return null;
        }
        Object last = byStart ? now.spanStart() : now.spanEnd();
        // In the hour after the clocks go back, a local end need not come after its start.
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

    // By instant where there is one, since the hour after the clocks go back has its local times twice.
    private static int compare(Object one, Object other) {
        if (one instanceof Long first && other instanceof Long second) {
            return Long.compare(first, second);
        }
        return one instanceof ZonedDateTime first && other instanceof ZonedDateTime second
                ? first.toInstant().compareTo(second.toInstant())
                : comparable(one).compareTo(comparable(other));
    }

    // One scale for all types, so that a first float among integers, or a first datetime among dates, changes no id.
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
