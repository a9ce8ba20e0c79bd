/**
 * A page as plain text, tables and figures, without markup or colours. Enter by {@link spantruss.report.page.Page}.
 */
@NullMarked
package spantruss.report.page;

import org.jspecify.annotations.NullMarked;
