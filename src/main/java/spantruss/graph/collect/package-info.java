/**
 * Collects contacts, builds graphs of them, and leads from an edge back to its ties. Enter by {@link
 * spantruss.graph.collect.ContactCollector}. Slots, partitions, bands and leading nodes are explained in {@link
 * spantruss.graph.runs}. A <em>tie number</em> names the tie that a contact came from: it is the id of a relationship,
 * or the index of a map in the caller's list.
 *
 * <p>The <em>sharers</em> of an item are the nodes that are at it in the same window, and the item is <em>crowded</em>
 * while it has more than {@code maxGroupSize} of them. Two stays that overlap at an item that is not crowded make one
 * <em>pair</em>, which is a contact between their nodes. Two nodes that share three items therefore count as three
 * pairs, until the pairs are merged into runs.
 */
package spantruss.graph.collect;
