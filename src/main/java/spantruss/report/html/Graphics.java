package spantruss.report.html;

import java.util.Locale;
import org.jsoup.nodes.Element;
import spantruss.report.page.Cell;
import spantruss.report.page.Mark;

/** Draws bars, columns and axes as inline SVG that takes the width of its cell. */
record Graphics(ElementMaker elements) {
    /** The height of the tallest column, in the picture's own units. */
    private static final int HEIGHT = 100;

    /** A single occasion stays visible next to a hub's thousands. */
    private static final int LEAST_HEIGHT = 6;

    /** Of the 10 units that a column has, the rest is the gap to the next. */
    private static final int COLUMN_WIDTH = 8;

    void swatch(Element parent, Mark mark) {
        Element svg = picture(parent);
        parent.prependChild(svg);
        rectangle(svg, mark, mark == Mark.LUCK ? 0.25 : 1).attr("height", "100%");
    }

    void bar(Element parent, Cell.Bar bar) {
        Element svg = picture(parent);
        rectangle(svg, Mark.ALL, 1).attr("y", "20%").attr("height", "60%");
        rectangle(svg, bar.mark(), bar.together()).attr("y", "20%").attr("height", "60%");
        rectangle(svg, Mark.LUCK, 0)
                .attr("x", percent(bar.luck()))
                .attr("width", "4")
                .attr("height", "100%")
                .attr("transform", "translate(-2)");
    }

    void columns(Element parent, Cell.Columns columns) {
        Element svg = picture(parent)
                .attr("viewBox", "0 0 " + 10 * columns.all().length + " " + HEIGHT)
                .attr("preserveAspectRatio", "none");
        outline(svg, Mark.ALL, columns.all(), columns.highest());
        outline(svg, columns.mark(), columns.together(), columns.highest());
    }

    void axis(Element parent, Cell.Axis axis) {
        Element svg = elements.shape(parent, "svg").addClass("axis");
        axis.labels().forEach((at, label) -> {
            elements.shape(svg, "rect")
                    .attr("x", percent(at))
                    .attr("width", "1")
                    .attr("height", "6");
            elements.append(elements.shape(svg, "text").attr("x", percent(at)).attr("y", "18"), label);
        });
    }

    /** The numbers of a picture are in the tables too, so a screen reader skips it. */
    private Element picture(Element parent) {
        return elements.shape(parent, "svg").attr("aria-hidden", "true");
    }

    private Element rectangle(Element svg, Mark mark, double width) {
        return elements.shape(svg, "rect").addClass(Style.classOf(mark)).attr("width", percent(width));
    }

    private void outline(Element svg, Mark mark, int[] counts, int highest) {
        StringBuilder path = new StringBuilder();
        for (int column = 0; column < counts.length; column++) {
            if (counts[column] > 0) {
                long height = Math.max(LEAST_HEIGHT, Math.round((double) HEIGHT * counts[column] / highest));
                path.append(String.format(
                        Locale.ROOT, "M%d %dv-%dh%dv%dz", 10 * column, HEIGHT, height, COLUMN_WIDTH, height));
            }
        }
        elements.shape(svg, "path").addClass(Style.classOf(mark)).attr("d", path.toString());
    }

    private static String percent(double part) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * part);
    }
}
