package spantruss.report.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spantruss.report.facts.Facts;
import spantruss.store.read.SetOrigin;

/** What a report says of the stored set that it was made for. */
final class StoredNotes {
    /** Chances that differ by less than this factor's logarithm differ only by rounding. */
    private static final double SAME_CHANCE = 1e-6;

    private StoredNotes() {}

    static String origin(SetOrigin stored) {
        return "The " + (stored.isRetired() ? "last members of the retired " : "members of ") + stored.kind() + " "
                + stored.id()
                + " of the stored result " + Terms.quoted(stored.result())
                + ". The figures are from today's data, with the settings of that result's latest run.";
    }

    /** How today's figures differ from those that were stored. */
    static Optional<String> changes(Facts facts, Terms terms, @Nullable SetOrigin stored) {
        if (stored == null) {
            return Optional.empty();
        }
        List<String> sentences = new ArrayList<>();
        if (stored.isRetired()) {
            sentences.add("This " + stored.kind() + " is retired: the latest search did not find it again.");
        }
        int left = facts.given().size();
        if (left < stored.size()) {
            sentences.add("It was stored with " + terms.party().count(stored.size()) + ", of which " + Words.count(left)
                    + (left == 1 ? " is" : " are") + " left in the database.");
        }
        Double then = stored.pValue();
        if (then != null && Math.abs(Math.log(then) - Math.log(facts.pValueOfAll())) > SAME_CHANCE) {
            String before = Words.chance(then);
            String today = Words.chance(facts.pValueOfAll());
            sentences.add(
                    "The figures have changed since the " + stored.kind() + " was stored, and this page shows today's."
                            + (before.equals(today)
                                    ? ""
                                    : " The chance of the whole " + stored.kind() + " was “" + before
                                            + "”, and is now “" + today + "”."));
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
    }
}
