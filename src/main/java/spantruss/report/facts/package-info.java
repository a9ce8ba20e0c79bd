/**
 * Gathers all that a report may tell. Enter by {@link spantruss.report.facts.FactFinder}. The {@link
 * spantruss.report.facts.Facts} refer neither to the database nor to what was read from it, so the page can show nothing else.
 *
 * <p>A <em>party</em> is a node that the page names. A <em>comparison</em> is one circle, or all given nodes if they hold
 * none, with the parties that are measured against it.
 */
@NullMarked
package spantruss.report.facts;

import org.jspecify.annotations.NullMarked;
