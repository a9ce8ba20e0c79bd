/**
 * The columns that procedures return. Enter by {@link spantruss.rows.RowMaker}. An <em>outline</em> is a result
 * without its members.
 */
package spantruss.rows;
