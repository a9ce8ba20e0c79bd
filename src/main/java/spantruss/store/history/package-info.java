/**
 * Starts, expires and ends what {@code keepHistory} adds to stored sets. Enter by {@link spantruss.store.history.Upkeep}.
 * What a write finds is dated by {@link spantruss.store.links}. {@link spantruss.store.format} defines result, stored
 * node, member, marks, link and retired.
 *
 * <p>History is state on the sets and their links, and not a log, so its size follows the result.
 */
package spantruss.store.history;
