package spantruss.suggest.property;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the words in the name of a property, a column or a label say about it.
 *
 * @param words in lower case; {@code startTime}, {@code start_time} and {@code starttime} all have the same two
 */
public record PropertyName(List<String> words) {
    private static final Set<String> TIME = setOf("""
            time timestamp ts t date datetime dt day week month year yr hour minute at when epoch step tick period
            season round created sent seen datum zeit fecha times dates days years timestamps""");
    private static final Set<String> START = setOf("""
            start started begin since from in opened joined admitted admission checkin first""");
    private static final Set<String> END = setOf("""
            end ended until till to thru stop stopped finish finished left out closed expires discharge discharged
            checkout last""");
    private static final Set<String> BOUND_IN_TIME = setOf("start begin since end until admission discharge");
    private static final Set<String> ID = setOf("id ids uuid guid key code no nr num number ref reference index");
    private static final Set<String> AMOUNT = setOf("""
            amount amt price value weight count total sum score rating duration length elapsed spent phone zip
            account size bytes quantity qty cost fee balance cents age salary""");
    private static final Set<String> DATE = setOf("date datetime timestamp at");
    private static final Set<String> NO_EVENT = setOf("""
            updated modified imported loaded ingested synced birth born birthday dob""");
    private static final Set<String> ACTOR = setOf("""
            person people user customer client account member author actor player character employee patient student
            party company organization organisation officer buyer agent contributor developer legislator country
            firm competitor bidder tenderer supplier vendor contractor doctor voter wallet""");
    private static final Set<String> WORDS_THAT_END_IN_ID = setOf("valid invalid paid unpaid prepaid repaid void");

    /** The words that are split off the end of another, as in "starttime" and "userid". */
    private static final List<String> ENDINGS = List.of("time", "date", "year", "step", "name", "code", "id");

    public static PropertyName of(String name) {
        return new PropertyName(Arrays.stream(name.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .filter(word -> !word.isEmpty())
                .flatMap(word -> split(word.toLowerCase(Locale.ROOT)))
                .toList());
    }

    /** Splits a text at white space into a set of words. */
    public static Set<String> setOf(String words) {
        return Set.of(words.strip().split("\\s+"));
    }

    // Splits one of the ENDINGS off a word. An ending that means a time is split off only if the rest is a known word,
    // as in "starttime", because "runtime" and "candidate" are not times.
    private static Stream<String> split(String word) {
        for (String ending : ENDINGS) {
            if (word.endsWith(ending) && word.length() > ending.length() + 1 && !TIME.contains(word)) {
                String rest = word.substring(0, word.length() - ending.length());
                boolean isKnown = Stream.of(TIME, START, END, NO_EVENT).anyMatch(known -> known.contains(rest));
                if (TIME.contains(ending) ? isKnown : !WORDS_THAT_END_IN_ID.contains(word)) {
                    return Stream.of(rest, ending);
                }
            }
        }
        return Stream.of(word);
    }

    /**
     * Whether the name says that the property is an id or an amount, so that its numbers are not to be taken for times.
     * It is true of "userId" and "price", but not of "yearID" and "valueDate".
     */
    boolean deniesTime() {
        return (meansId() && !hasAny(TIME)) || (hasAny(AMOUNT) && !endsWithAny(DATE));
    }

    public boolean meansId() {
        return hasAny(ID);
    }

    public boolean meansTime() {
        return !deniesTime() && (hasAny(TIME) || hasAny(BOUND_IN_TIME));
    }

    /** Whether it names someone who acts, such as "Customer" or "bidders". */
    public boolean meansActor() {
        return words.stream().anyMatch(word -> ACTOR.contains(word.replaceFirst("s$", "")));
    }

    boolean meansStart() {
        return hasAny(START);
    }

    public boolean meansEnd() {
        return hasAny(END) && !meansStart();
    }

    /**
     * Whether the name, such as "updatedAt" or "birthDate", is that of the time when a record was changed or someone
     * was born, and not of the time when a tie happened.
     */
    boolean meansNoEvent() {
        return hasAny(NO_EVENT);
    }

    boolean endsWithAny(Set<String> some) {
        return !words.isEmpty() && some.contains(words.get(words.size() - 1));
    }

    public boolean hasAny(Set<String> some) {
        return !Collections.disjoint(words, some);
    }
}
