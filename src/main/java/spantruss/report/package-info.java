/**
 * Makes one page about some nodes. Enter by {@link spantruss.report.ReportCall}. The data goes one way: {@code facts} reads
 * the figures from the code behind {@code explain}, {@code wording} decides what a {@code page} says about them, and
 * {@code html} draws that.
 */
@NullMarked
package spantruss.report;

import org.jspecify.annotations.NullMarked;
