/**
 * Brings the node and the links of one stored set up to date, with or without history. Enter by {@link
 * spantruss.store.links.SetWriter}. {@link spantruss.store.format} defines result, stored node, member, marks, link,
 * annotated and retired.
 *
 * <p>The work on a set is one step for each node whose links differ, between a first and a last step on the set's own
 * node. A batched write may break off between any two, so their order is such that the next write still finds the set's
 * members, and finishes the work.
 */
package spantruss.store.links;
