/**
 * Finds the maximal span-trusses. Enter by {@link spantruss.mining.maximal.Algorithm}. Starts, ends, orders, the bound,
 * and what it means to beat or dominate are explained in {@link spantruss.mining.sweep}.
 *
 * <p>{@code BoundedMiner} is the default. The other four are those of Lotito and Montresor, "Efficient Algorithms to
 * Mine Maximal Span-Trusses From Temporal Graphs", MLG 2020; start with {@code NaiveMiner}. Like the authors' programs
 * they use one thread, and <em>decompose</em> whole graphs: they compute, for every edge, the highest k whose truss
 * holds it. The <em>innermost</em> truss of a span is its non-empty truss of the highest order. An edge's
 * <em>support</em> is the number of triangles that it lies in. A <em>snapshot</em> is the edges that are present at one
 * start, and that last at least {@code minWindows} windows from there.
 */
package spantruss.mining.maximal;
