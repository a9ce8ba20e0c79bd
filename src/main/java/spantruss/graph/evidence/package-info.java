/**
 * Leads from edges back to the contacts behind them. Enter by {@link spantruss.graph.evidence.Evidence}. A
 * <em>source</em> is the number of the tie that a contact came from.
 */
package spantruss.graph.evidence;
