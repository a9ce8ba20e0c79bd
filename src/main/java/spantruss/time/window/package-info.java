/**
 * Gives moments their windows. Enter by {@link spantruss.time.window.Grid}: a <em>grid</em> is windows of one size,
 * numbered from an origin. A <em>ladder</em> is a list of sizes to try.
 */
package spantruss.time.window;
