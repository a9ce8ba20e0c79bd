package spantruss.time;

/** The white space that files and spreadsheets leave in text. */
public final class Padding {
    private Padding() {}

    public static String strip(String text) {
        // No-break spaces and the byte-order mark are not white space to String.strip.
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\ufeff', ' ')
                .strip();
    }
}
