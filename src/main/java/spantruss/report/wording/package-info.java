/**
 * Decides what a report says, with a class for each of its parts. Enter by {@link spantruss.report.wording.Report}. The reader
 * has no Neo4j and no statistics, so a circle is called a <em>group</em> here. Unless one is confirmed, no sentence may accuse anyone.
 */
@NullMarked
package spantruss.report.wording;

import org.jspecify.annotations.NullMarked;
