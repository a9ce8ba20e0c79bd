package spantruss.call;

import java.util.IdentityHashMap;
import java.util.List;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.mining.MemberSet;
import spantruss.mining.significance.Circle;
import spantruss.mining.significance.CircleFinder;

/** The circles of three or more that the evidence confirms in each set that was found. Without the key {@code confirmed} there are none. */
final class Confirmation {
    private static final int LEAST_MEMBERS = 3;
    private static final int BYTES_PER_SET = 80;

    private final IdentityHashMap<MemberSet, List<Circle>> circles = new IdentityHashMap<>();

    /** {@code completes} tells whether circles take in the outsiders that have more evidence than their weakest members. */
    Confirmation(List<? extends MemberSet> sets, Scan scan, RowFilter filter, boolean completes, Job job) {
        if (filter.confirms()) {
            job.charge((long) BYTES_PER_SET * sets.size());
            List<List<Circle>> found = CircleFinder.ofEach(sets, scan.occasions(), filter.level(), completes, job);
            for (int i = 0; i < sets.size(); i++) {
                job.checkpoint(i);
                circles.put(
                        sets.get(i),
                        found.get(i).stream()
                                .filter(circle -> circle.size() >= LEAST_MEMBERS)
                                .toList());
            }
        }
    }

    List<Circle> of(MemberSet set) {
        return circles.getOrDefault(set, List.of());
    }

    boolean hasCircle(MemberSet set) {
        return !of(set).isEmpty();
    }
}
