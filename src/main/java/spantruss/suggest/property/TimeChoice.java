package spantruss.suggest.property;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import spantruss.config.Refusals;

/**
 * A property that holds the times of some relationships or nodes.
 *
 * @param end the property that says until when each lasts, if there is one
 * @param ignoresLength whether the properties say that it lasts, but it is read as a moment; see {@link #ofItem}
 * @param doubtOfProperty 0 for a likely time, and more for one that is less so
 */
public record TimeChoice(
        String property, Spelling spelling, @Nullable IntervalEnd end, boolean ignoresLength, int doubtOfProperty) {
    /** So high that a model with such a guess is not tried once a model with a real time has worked. */
    private static final int DOUBT_OF_STEPS = 8;

    /** It outweighs that something stands out in a trial, which says nothing of how the dates are written. */
    private static final int DOUBT_OF_SECOND_BEST_SPELLING = 3;

    private static final int DOUBT_OF_NO_EVENT = 4;
    private static final int DOUBT_OF_RARE_TIME = 4;
    private static final int DOUBT_OF_UNNAMED_YEAR = 1;

    /** Finding the end of a time compares it with every other property, so only this many of the likeliest get one. */
    private static final int MOST_COMPARED = 12;

    /**
     * The properties that could be the time, likeliest first. A property whose values are hardly ever before those of
     * another is left out, because it is an end or a later stage, as "shipped" is to "ordered".
     */
    public static List<TimeChoice> among(PropertySample sample) {
        List<TimeChoice> choices = new ArrayList<>();
        for (String name : sample.names()) {
            List<Object> values = sample.values(name);
            PropertyName words = PropertyName.of(name);
            for (Spelling spelling : values.isEmpty() ? List.<Spelling>of() : Spelling.of(words, values)) {
                int doubt = (words.meansNoEvent() ? DOUBT_OF_NO_EVENT : 0)
                        + (2 * values.size() < sample.rows().size() ? DOUBT_OF_RARE_TIME : 0)
                        + (spelling.scale() == Spelling.Scale.YEARS && !words.meansTime() ? DOUBT_OF_UNNAMED_YEAR : 0);
                choices.add(new TimeChoice(name, spelling, null, false, doubt));
            }
        }
        choices.sort(Comparator.comparingInt(TimeChoice::doubtOfProperty));
        Set<String> later = new HashSet<>();
        List<TimeChoice> starts = new ArrayList<>();
        for (TimeChoice start : choices) {
            List<IntervalEnd> ends = starts.size() < MOST_COMPARED
                    ? IntervalEnd.after(start.property, start.spelling, sample)
                    : List.of();
            // A time that most rows lack does not rule out the later ones: one of those may be the time that most rows
            // have.
            ends.stream().filter(end -> start.isLikely()).forEach(end -> later.add(end.property()));
            starts.add(new TimeChoice(start.property, start.spelling, onlyEnd(ends), false, start.doubtOfProperty));
        }
        if (starts.stream().noneMatch(TimeChoice::isLikely)) {
            Steps.among(sample)
                    .ifPresent(name -> starts.add(new TimeChoice(name, Steps.SPELLING, null, false, DOUBT_OF_STEPS)));
        }
        return starts.stream().filter(start -> !later.contains(start.property)).toList();
    }

    // Picks the end among the properties that come after the time. If there are several, such as "shipped" and "due"
    // after "ordered", they are stages of a process, and one is the end only if its name says so.
    private static @Nullable IntervalEnd onlyEnd(List<IntervalEnd> ends) {
        return ends.size() == 1
                ? ends.get(0)
                : ends.stream()
                        .filter(end -> PropertyName.of(end.property()).meansEnd())
                        .findFirst()
                        .orElse(null);
    }

    /**
     * Whether at least half of the sample has this property, and its name is not one such as "updatedAt" or
     * "birthDate".
     */
    public boolean isLikely() {
        return doubtOfProperty <= DOUBT_OF_UNNAMED_YEAR;
    }

    /** How much speaks against this property and this way to read it. */
    public int doubt() {
        return doubtOfProperty + (spelling.isSecondBest() ? DOUBT_OF_SECOND_BEST_SPELLING : 0);
    }

    /**
     * This time as that of an item. How long an item lasts says nothing of its members: one slow case, or a paper that
     * was retracted years later, would outrank several repeated ones.
     */
    public TimeChoice ofItem() {
        return new TimeChoice(property, spelling, null, end != null || isOpenEnded(), doubtOfProperty);
    }

    private boolean isOpenEnded() {
        return end == null && !ignoresLength && PropertyName.of(property).endsWithAny(Set.of("since"));
    }

    /** The config that reads these times and their ends. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new TreeMap<>(spelling.keys());
        if (end != null) {
            keys.put("endProperty", end.property());
            keys.putAll(end.placeholders().isEmpty() ? Map.of() : Map.of("missingValues", end.placeholders()));
        } else if (isOpenEnded()) {
            keys.put("openEnded", true);
        }
        return keys;
    }

    /** The words for the user that follow "read as". */
    public String description() {
        if (end != null) {
            return spelling.description() + ", lasting until " + Refusals.show(end.property());
        }
        return spelling.description() + (isOpenEnded() ? ", and lasting from then on" : "");
    }
}
