package spantruss.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;

/** A report as an HTML parser reads it. */
public record ReportPage(String html, Document document) {
    private static final String TAGS =
            "#root html head meta title style body main header section h1 h2 h3 p pre ul li div span small table thead tbody tr th td svg rect path text";
    private static final String ATTRIBUTES =
            "lang charset http-equiv content name class style colspan aria-hidden viewbox preserveaspectratio x y width height d transform";

    /** Checks what holds for every page: its one-line form, and that it has nothing that could run or fetch. */
    public static ReportPage of(Object html) {
        String text = (String) html;
        assertThat(text).startsWith("<!doctype html>").endsWith("</html>").doesNotContainPattern("[^ -~]|[\",\\\\]");
        Document document = Jsoup.parse(text);
        assertThat(document.getAllElements().stream().map(Element::tagName).distinct())
                .isSubsetOf(TAGS.split(" "));
        assertThat(document.getAllElements().stream()
                        .flatMap(element -> element.attributes().asList().stream())
                        .map(attribute -> attribute.getKey().toLowerCase(Locale.ROOT))
                        .distinct())
                .isSubsetOf(ATTRIBUTES.split(" "));
        assertThat(document.select("style"))
                .singleElement()
                .extracting(Element::data)
                .asString()
                .doesNotContain("url(", "@import", "&#");
        assertThat(document.expectFirst("meta[http-equiv=Content-Security-Policy]")
                        .attr("content"))
                .startsWith("default-src 'none'");
        return new ReportPage(text, document);
    }

    public String text() {
        return document.text();
    }

    public String finding() {
        return document.expectFirst("section").text();
    }

    /** The section with this heading. */
    public Element section(String heading) {
        return document.select("section").stream()
                .filter(section -> section.child(0).text().equals(heading))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no section " + heading + " in " + text()));
    }

    /** The lines in the bodies of a section's tables, with their cells joined by bars. */
    public List<String> lines(String heading) {
        return section(heading).select("tbody tr").stream()
                .map(row -> row.children().stream().map(Element::text).collect(Collectors.joining("|")))
                .toList();
    }

    /** The sections between the finding and the account of how the page was made. */
    public List<String> figures() {
        Elements sections = document.select("section");
        return sections.subList(1, sections.size() - 1).stream()
                .map(Element::outerHtml)
                .toList();
    }

    /** The call that is said to give the figures again. */
    public String call() {
        return document.expectFirst("pre").wholeText();
    }
}
