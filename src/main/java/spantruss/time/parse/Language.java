package spantruss.time.parse;

import static java.util.Objects.requireNonNull;

import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.time.Numbers;
import spantruss.time.Padding;

/** How a language writes the names of months, and numbers. */
public final class Language {
    /** Those that an error tries, to name the one that reads a value. */
    private static final List<String> COMMON = List.of(
            "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl", "cs", "ro", "hu", "tr", "ru", "uk", "el",
            "id");

    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}-]*+(?<!-)\\.?|\\p{L}[\\p{L}\\p{M}]*+\\.?");
    private static final Set<String> FILLERS =
            Set.of("de", "del", "den", "um", "uhr", "à", "às", "om", "kl", "klo", "alle", "ore", "le", "r", "г", "р");
    private static final Map<String, Language> KNOWN = new ConcurrentHashMap<>();

    private final Locale locale;
    private final Map<String, Month> months = new HashMap<>();
    private final Set<String> weekdays = new HashSet<>();
    private final Pattern number;

    private Language(Locale locale) {
        this.locale = locale;
        for (TextStyle style :
                List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            Arrays.stream(Month.values()).forEach(month -> months.put(key(month.getDisplayName(style, locale)), month));
            Arrays.stream(DayOfWeek.values()).forEach(day -> weekdays.add(key(day.getDisplayName(style, locale))));
        }
        // Programs differ in how they shorten a name, so three letters will do where they fit only one month.
        Map.copyOf(months).entrySet().stream()
                .filter(name -> name.getKey().length() > 3)
                .collect(Collectors.groupingBy(
                        name -> name.getKey().substring(0, 3),
                        Collectors.mapping(Map.Entry::getValue, Collectors.toSet())))
                .forEach((start, fitting) -> months.computeIfAbsent(
                        start,
                        unused -> fitting.size() == 1 ? fitting.iterator().next() : null));
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        String group = "[ '’" + Pattern.quote(String.valueOf(symbols.getGroupingSeparator())) + "]";
        this.number = Pattern.compile("([-+−]?(?:[1-9]\\d{0,2}(?:" + group + "\\d{2,3}){0,8}" + group
                + "\\d{3}|\\d*+))(?:" + Pattern.quote(String.valueOf(symbols.getDecimalSeparator())) + "(\\d++))?");
    }

    /** The language of a tag such as 'de' or 'pt-BR', or null if Java does not know it. */
    public static @Nullable Language of(String tag) {
        Locale locale = Locale.forLanguageTag(tag.strip().replace('_', '-')).stripExtensions();
        boolean known = !locale.getLanguage().isEmpty()
                && Arrays.asList(Locale.getAvailableLocales()).contains(locale);
        return known ? KNOWN.computeIfAbsent(locale.toLanguageTag(), unused -> new Language(locale)) : null;
    }

    public static Stream<Language> common() {
        return COMMON.stream().map(Language::common);
    }

    private static Language common(String tag) {
        return KNOWN.computeIfAbsent(tag, unused -> new Language(Locale.forLanguageTag(tag)));
    }

    /** The readings that languages give to text which is no plain number, as advice; or nothing. */
    public static String numberAdvice(String text) {
        String readings = Stream.of("de", "en")
                .flatMap(tag ->
                        Stream.ofNullable(common(tag).number(text)).map(value -> value + " with locale: '" + tag + "'"))
                .collect(Collectors.joining(", or "));
        return readings.isEmpty() ? "" : "It reads as " + readings + ". Set the language that it is written in";
    }

    public Locale locale() {
        return locale;
    }

    /** The number that a text spells in this language, or null. */
    public @Nullable Number number(String text) {
        Matcher match = number.matcher(Padding.strip(text));
        return match.matches()
                ? Numbers.parse(match.group(1).replace('−', '-').replaceAll("[^-+\\d]", "")
                        + (match.group(2) == null ? "" : "." + match.group(2)))
                : null;
    }

    /** The text with its month in English, and without its weekday and the small words between. */
    String inEnglish(String text) {
        // A weekday comes first, and may be spelled like a month.
        int lastMonth = WORD.matcher(text)
                .results()
                .filter(word -> months.containsKey(key(word.group())))
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
        return WORD.matcher(text)
                .replaceAll(word -> {
                    String key = key(word.group());
                    if (word.start() == lastMonth) {
                        return requireNonNull(months.get(key)).name();
                    }
                    return weekdays.contains(key) || FILLERS.contains(key) ? "" : word.group();
                })
                .replaceAll(" +", " ")
                .replaceAll("^[ ,]+|[ ,]+$", "");
    }

    private String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(locale)
                .replace(".", "");
    }
}
