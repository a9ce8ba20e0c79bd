package spantruss.suggest;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the words in a property's name say about it. */
public record PropertyName(List<String> words) {
    private static final Set<String> TIME = Set.of(
            "time",
            "timestamp",
            "ts",
            "t",
            "date",
            "datetime",
            "dt",
            "day",
            "week",
            "month",
            "year",
            "yr",
            "hour",
            "minute",
            "at",
            "when",
            "epoch",
            "step",
            "tick",
            "period",
            "season",
            "round",
            "created",
            "sent",
            "datum",
            "zeit",
            "fecha",
            "times",
            "dates",
            "days",
            "years",
            "timestamps");
    private static final Set<String> START =
            Set.of("start", "started", "begin", "since", "from", "in", "opened", "joined", "admitted", "checkin");
    private static final Set<String> END = Set.of(
            "end",
            "ended",
            "until",
            "till",
            "to",
            "thru",
            "stop",
            "stopped",
            "finish",
            "finished",
            "left",
            "out",
            "closed",
            "expires",
            "discharged",
            "checkout");
    private static final Set<String> NO_TIME = Set.of(
            "id",
            "ids",
            "key",
            "code",
            "no",
            "nr",
            "num",
            "number",
            "ref",
            "reference",
            "index",
            "amount",
            "amt",
            "price",
            "value",
            "weight",
            "count",
            "total",
            "sum",
            "score",
            "rating",
            "duration",
            "length",
            "elapsed",
            "spent",
            "phone",
            "zip",
            "account",
            "size",
            "bytes",
            "quantity",
            "cost",
            "fee",
            "balance",
            "cents",
            "age",
            "birth",
            "born",
            "birthday",
            "dob");
    private static final Set<String> UPKEEP = Set.of("updated", "modified", "imported", "loaded", "ingested", "synced");

    public static PropertyName of(String name) {
        return new PropertyName(Arrays.stream(name.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList());
    }

    /** Whether it is an id, an amount or the like, whatever its numbers look like. */
    boolean deniesTime() {
        return hasAny(NO_TIME);
    }

    public boolean meansTime() {
        return !deniesTime() && (hasAny(TIME) || hasAny(Set.of("start", "begin", "since", "end", "until")));
    }

    boolean meansStart() {
        return hasAny(START);
    }

    public boolean meansEnd() {
        return hasAny(END) && !meansStart();
    }

    /** Whether it tells of the record rather than of the event. */
    boolean meansUpkeep() {
        return hasAny(UPKEEP) || hasAny(Set.of("birth", "born", "birthday", "dob"));
    }

    boolean endsWith(String word) {
        return !words.isEmpty() && words.get(words.size() - 1).equals(word);
    }

    public boolean hasAny(Set<String> some) {
        return !Collections.disjoint(words, some);
    }
}
