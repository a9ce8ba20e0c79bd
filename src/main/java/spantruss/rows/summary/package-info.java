/**
 * The rows that describe a whole call or result. Enter by {@link spantruss.rows.summary.SummaryRow}. Neo4j takes a
 * record's components as the columns, in order, so rows that share columns have to repeat them.
 */
package spantruss.rows.summary;
