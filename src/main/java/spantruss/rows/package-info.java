/**
 * The rows that procedures return. Enter by {@link spantruss.rows.RowMaker}, and by {@link spantruss.rows.SummaryRow}
 * for those that describe a whole call. Neo4j takes a record's components as the columns, in order, so rows that share
 * columns have to repeat them.
 *
 * <p>An <em>outline</em> holds the figures of one truss, group or team, such as its span and node count, without the
 * nodes and relationships themselves. Rows and stored nodes are both filled from outlines.
 */
package spantruss.rows;
