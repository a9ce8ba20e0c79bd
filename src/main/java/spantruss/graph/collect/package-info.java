/**
 * Collects contacts, builds graphs of them, and leads from an edge back to its ties. Enter by {@link
 * spantruss.graph.collect.ContactCollector}. A <em>tie number</em> names the tie that a contact came from: it is the id of a relationship,
 * or the index of a map in the caller's list.
 *
 * <p>A <em>slot</em> is the number that a window is given when it is first seen, before its rank is known. If windows
 * 40, 5 and 9 are seen in that order, they have slots 1, 2 and 3, and later ranks 2, 0 and 1.
 *
 * <p>A <em>pair</em> is two numbers packed in a long, and its <em>leading node</em> is the one in the high half: of two
 * nodes, the one with the higher number. A pair may also be an item and a node, and either may then lead. A
 * <em>partition</em> is one of 256 lists over which the contacts are distributed by the low 8 bits of their leading
 * node, so all contacts of a pair are in the same list.
 *
 * <p>Visits to items are first joined into {@link spantruss.graph.items.Stays}. Two stays that overlap at an item make one
 * pair, which is a contact between their nodes. Two nodes that share three items therefore count as three pairs, until
 * the pairs are merged into runs.
 */
package spantruss.graph.collect;
