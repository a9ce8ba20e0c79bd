/**
 * The rows that procedures return. Enter by {@link spantruss.rows.RowMaker}, and by {@link spantruss.rows.SummaryRow}
 * for those that describe a whole call. Neo4j takes a record's components as the columns, in order, so rows that share
 * columns have to repeat them.
 *
 *
 */
package spantruss.rows;
