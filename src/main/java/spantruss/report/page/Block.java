package spantruss.report.page;

import java.util.List;
import java.util.Map;

/** What a section is made of, from the top down. */
public sealed interface Block {
    /** A sentence that stands out. */
    record Headline(String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** Small print that helps to read what is next to it. */
    record Note(String text) implements Block {}

    /** A heading within a section. */
    record Subheading(String text) implements Block {}

    /** A list of sentences. */
    record Points(List<String> texts) implements Block {}

    /** Text that can be copied and run. */
    record Code(String text) implements Block {}

    /** What the marks of a picture mean, in the map's order. */
    record Legend(Map<Mark, String> meanings) implements Block {}

    /** The {@code head} is repeated on each printed page. */
    record Table(Layout layout, List<Row> head, List<Row> body) implements Block {}

    /** What a table is for, which decides how it is fitted to a page. */
    enum Layout {
        RECORDS,
        FIGURES,
        TIMELINE,
        MATRIX,
        LIST,
        /** A list with one column of many names. */
        ROSTER,
        TERMS
    }
}
