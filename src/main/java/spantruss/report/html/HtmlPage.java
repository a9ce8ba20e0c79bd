package spantruss.report.html;

import java.nio.charset.StandardCharsets;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import spantruss.job.Job;
import spantruss.report.page.Block;
import spantruss.report.page.Page;
import spantruss.report.page.Section;

/** Draws a page as HTML that needs nothing else: no script, no font and no picture from elsewhere. */
public final class HtmlPage {
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

    private final ElementMaker elements;

    private HtmlPage(Job job) {
        this.elements = new ElementMaker(job);
    }

    /** The whole file, as {@link OneLine}. */
    public static String of(Page page, Job job) {
        Document document = Document.createShell("");
        document.outputSettings()
                .prettyPrint(false)
                .charset(StandardCharsets.US_ASCII)
                .escapeMode(Entities.EscapeMode.xhtml);
        document.prependChild(new DocumentType("html", "", ""));
        document.expectFirst("html").attr("lang", "en");
        Element head = document.head();
        head.appendElement("meta").attr("charset", "utf-8");
        head.appendElement("meta").attr("http-equiv", "Content-Security-Policy").attr("content", POLICY);
        head.appendElement("meta").attr("name", "viewport").attr("content", "width=device-width, initial-scale=1");
        head.appendElement("title").text(page.title());
        head.appendElement("style").appendChild(new DataNode(Style.SHEET));
        new HtmlPage(job).draw(page, document.body().appendElement("main"));
        return OneLine.of(document.outerHtml(), job);
    }

    private void draw(Page page, Element main) {
        Element header = elements.add(main, "header");
        elements.text(header, "p", page.question()).addClass("question");
        elements.text(header, "h1", page.title());
        elements.text(header, "p", page.subtitle()).addClass("note");
        for (Section section : page.sections()) {
            Element part = elements.add(main, "section").addClass(Style.classOf(section.weight()));
            elements.text(part, "h2", section.heading());
            section.blocks().forEach(block -> draw(block, part));
        }
    }

    private void draw(Block block, Element parent) {
        if (block instanceof Block.Headline headline) {
            elements.text(parent, "p", headline.text()).addClass("headline");
        } else if (block instanceof Block.Paragraph paragraph) {
            elements.text(parent, "p", paragraph.text());
        } else if (block instanceof Block.Note note) {
            elements.text(parent, "p", note.text()).addClass("note");
        } else if (block instanceof Block.Subheading heading) {
            elements.text(parent, "h3", heading.text());
        } else if (block instanceof Block.Code code) {
            elements.text(parent, "pre", code.text());
        } else if (block instanceof Block.Points points) {
            Element list = elements.add(parent, "ul");
            points.texts().forEach(text -> elements.text(list, "li", text));
        } else if (block instanceof Block.Legend legend) {
            Element line = elements.add(parent, "p").addClass("legend");
            legend.meanings()
                    .forEach((mark, meaning) ->
                            new Graphics(elements).swatch(elements.text(line, "span", meaning), mark));
        } else {
            new Tables(elements).draw((Block.Table) block, parent);
        }
    }
}
