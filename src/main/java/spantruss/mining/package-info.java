/**
 * What all miners are given and give back. Enter by {@link spantruss.mining.MiningTask}. A <em>span</em> is the
 * windows from a <em>start</em> to an <em>end</em>, and k is its truss's <em>order</em>.
 */
package spantruss.mining;
