package spantruss.report.html;

import java.util.Locale;
import org.jsoup.nodes.Element;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Mark;
import spantruss.report.page.Row;

/** Draws tables and their cells. */
record Tables(ElementMaker elements) {
    /** A matrix with more columns than these is set smaller. */
    private static final int ROOMY_COLUMNS = 13;

    private static final int SNUG_COLUMNS = 25;

    /** A table with more lines is set tighter, and may be split between printed pages. */
    private static final int ROOMY_LINES = 14;

    /** From this depth on, the ground of a confirmed cell is too dark for dark text. */
    private static final double DARK = 0.55;

    void draw(Block.Table table, Element parent) {
        Element drawn = elements.add(elements.add(parent, "div").addClass("scroll"), "table")
                .addClass(Style.classOf(table.layout()));
        int columns = table.head().isEmpty() ? 0 : table.head().get(0).cells().size();
        if (table.layout() == Block.Layout.MATRIX && columns > ROOMY_COLUMNS) {
            drawn.addClass(columns > SNUG_COLUMNS ? "tiny" : "snug");
        }
        if (table.layout() == Block.Layout.ROSTER) {
            drawn.addClass(Style.classOf(Block.Layout.LIST));
        }
        if (table.body().size() > ROOMY_LINES) {
            drawn.addClass("long");
        }
        if (!table.head().isEmpty()) {
            Element head = elements.add(drawn, "thead");
            table.head().forEach(row -> draw(row, true, head));
        }
        Element body = elements.add(drawn, "tbody");
        table.body().forEach(row -> draw(row, false, body));
    }

    private void draw(Row row, boolean isHead, Element parent) {
        Element line = elements.add(parent, "tr");
        if (row.isDivider()) {
            line.addClass("divider");
        }
        for (int i = 0; i < row.cells().size(); i++) {
            Element place = elements.add(line, isHead || i == 0 ? "th" : "td");
            // A cell of a table ignores a greatest width, so the name of a line gets an element that heeds one.
            draw(row.cells().get(i), i == 0 && !row.isDivider() ? elements.add(place, "span") : place);
        }
    }

    private void draw(Cell cell, Element place) {
        if (cell instanceof Cell.Text text) {
            write(place, text.text(), text.aside());
        } else if (cell instanceof Cell.Figure figure) {
            write(place.addClass("figure"), figure.text(), figure.aside());
        } else if (cell instanceof Cell.Lines lines) {
            place.addClass("lines");
            lines.lines().forEach(line -> write(elements.add(place, "div"), line.text(), line.aside()));
        } else if (cell instanceof Cell.Wide wide) {
            draw(wide.cell(), place.attr("colspan", Integer.toString(wide.columns())));
        } else if (cell instanceof Cell.Shaded shaded) {
            shade(elements.append(place, shaded.text()), shaded);
        } else if (cell instanceof Cell.Bar bar) {
            new Graphics(elements).bar(place.addClass("bar"), bar);
        } else if (cell instanceof Cell.Columns columns) {
            new Graphics(elements).columns(place, columns);
        } else {
            new Graphics(elements).axis(place, (Cell.Axis) cell);
        }
    }

    private void write(Element place, String text, String aside) {
        elements.append(place, text);
        if (!aside.isEmpty()) {
            elements.text(place, "small", " " + aside);
        }
    }

    /** The ground of a cell that is not confirmed stays pale, so that it never draws the eye, in grey print either. */
    private static void shade(Element place, Cell.Shaded shaded) {
        boolean isConfirmed = shaded.mark() == Mark.CONFIRMED;
        long opacity = Math.round(255 * shaded.depth() * (isConfirmed ? 1 : 0.4));
        place.attr(
                "style",
                String.format(Locale.ROOT, "background:%s%02x", isConfirmed ? Style.CONFIRMED : Style.TOGETHER, opacity)
                        + (isConfirmed && shaded.depth() > DARK ? ";color:#fff" : ""));
    }
}
