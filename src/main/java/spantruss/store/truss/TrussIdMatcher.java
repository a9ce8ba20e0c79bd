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
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import spantruss.job.Job;
import spantruss.mining.SpanTruss;
import spantruss.rows.TrussOutline;
import spantruss.store.format.ResultKind;
import spantruss.store.format.TrussNode;
import spantruss.time.EpochUnit;
import spantruss.time.Numbers;

/** Decides which stored trusses live on in a new result, and so keep their ids. */
final class TrussIdMatcher {
    private final @Nullable TrussNode[] predecessor;
    private final List<TrussNode> ended = new ArrayList<>();

    private int added;

    TrussIdMatcher(MinedTrusses result, List<TrussNode> stored, boolean sameKind, Job job) {

        this.predecessor = new TrussNode[result.trusses().size()];
        ResultKind kind = result.kind();
        Map<List<Object>, NavigableMap<Object, List<TrussNode>>> waiting = new HashMap<>();
        for (TrussNode old : stored) {
            waiting.computeIfAbsent(
                            identity(kind, old.outline(), old::edgeHash), key -> new TreeMap<>(TrussIdMatcher::compare))
                    .computeIfAbsent(old.outline().spanStart(), start -> new ArrayList<>(1))
                    .add(old);
        }
        for (int i = 0; i < predecessor.length; i++) {
            job.checkpoint();
            SpanTruss truss = result.trusses().get(i);
            TrussOutline outline = TrussOutline.of(truss, result.scan());
            NavigableMap<Object, List<TrussNode>> byStart =
                    sameKind ? waiting.get(identity(kind, outline, truss::edgeHash)) : null;
            predecessor[i] = byStart == null ? null : takeOldest(byStart, kind, outline);
            added += predecessor[i] == null ? 1 : 0;
        }
        waiting.values().forEach(byStart -> byStart.values().forEach(ended::addAll));
    }

    // A maximal truss is known by its order and start; a community by its order and edges, within a span that holds
    // its old one.
    private static List<Object> identity(ResultKind kind, TrussOutline outline, LongSupplier edgeHash) {
        return List.of(
                outline.k(), kind == ResultKind.MAXIMAL ? comparable(outline.spanStart()) : edgeHash.getAsLong());
    }

    private static @Nullable TrussNode takeOldest(
            NavigableMap<Object, List<TrussNode>> byStart, ResultKind kind, TrussOutline now) {
        // In the hour after the clocks go back, a local end can come before its start.
        Object latestStart = kind == ResultKind.MAXIMAL || compare(now.spanEnd(), now.spanStart()) < 0
                ? now.spanStart()
                : now.spanEnd();
        Collection<List<TrussNode>> candidates =
                byStart.subMap(now.spanStart(), true, latestStart, true).values();
        TrussNode oldest = candidates.stream()
                .flatMap(List::stream)
                .filter(old ->
                        kind == ResultKind.MAXIMAL || compare(old.outline().spanEnd(), now.spanEnd()) <= 0)
                .min(Comparator.comparingLong(TrussNode::id))
                .orElse(null);
        candidates.forEach(sameStart -> sameStart.remove(oldest));
        return oldest;
    }

    // By instant where there is one, since the hour after the clocks go back has its local times twice.
    private static int compare(Object one, Object other) {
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

    @Nullable
    TrussNode predecessor(int truss) {
        return predecessor[truss];
    }

    List<TrussNode> ended() {
        return ended;
    }

    int added() {
        return added;
    }

    /** The id of each truss, with new ones numbered from {@code firstNewId}. */
    long[] ids(long firstNewId) {
        long[] ids = new long[predecessor.length];
        long next = firstNewId;
        for (int i = 0; i < ids.length; i++) {
            TrussNode old = predecessor[i];
            ids[i] = old == null ? next++ : old.id();
        }
        return ids;
    }
}
