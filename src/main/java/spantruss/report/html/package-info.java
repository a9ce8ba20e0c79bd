/**
 * Draws a page as one HTML file. Enter by {@link spantruss.report.html.HtmlPage}. A page's text only ever becomes text nodes:
 * attributes hold nothing but constants and numbers.
 */
@NullMarked
package spantruss.report.html;

import org.jspecify.annotations.NullMarked;
