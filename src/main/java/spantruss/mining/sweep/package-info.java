/**
 * The walk over starts that miners share. Enter by {@link spantruss.mining.sweep.StartSweep}. The <em>staircase</em>
 * is, for each order, the latest end that earlier starts have reached.
 */
package spantruss.mining.sweep;
