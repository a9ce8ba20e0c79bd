package spantruss.report.wording;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A word for one thing, and for several. */
record Noun(String one, String many) {
    private static final Pattern ENGLISH_LABEL = Pattern.compile("[A-Za-z][A-Za-z_]{1,23}[a-z]");

    static Noun regular(String one) {
        if (one.matches(".*[^aeiou]y")) {
            return new Noun(one, one.substring(0, one.length() - 1) + "ies");
        }
        if (one.matches(".*(ss|us|x|z|ch|sh)")) {
            return new Noun(one, one + "es");
        }
        if (one.matches("(.* )?person")) {
            return new Noun(one, one.replaceFirst("person$", "people"));
        }
        return new Noun(one, one.endsWith("s") ? one : one + "s");
    }

    /** The words of a label such as BankAccount, or the fallback if the label would not read as a noun. */
    static Noun ofLabel(@Nullable String label, String fallback) {
        return regular(
                label != null && ENGLISH_LABEL.matcher(label).matches()
                        ? label.replaceAll("_+|(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
                        : fallback);
    }

    String count(long count) {
        return Words.count(count) + " " + (count == 1 ? one : many);
    }
}
