/**
 * Sorts contacts and merges them into runs. Enter by {@link spantruss.graph.runs.WindowSlots}. A <em>slot</em> numbers
 * a window in the order first seen. A <em>partition</em> holds the contacts of some leading nodes, and a <em>band</em>
 * is some partitions that are made together.
 */
package spantruss.graph.runs;
