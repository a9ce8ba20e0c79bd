/**
 * Keeps what {@code keepHistory} adds to stored groups and teams. Enter by {@link spantruss.store.history.HistoryWriter}
 * for what a write finds, and by {@link spantruss.store.history.Upkeep} for history's start, expiry and end. {@link
 * spantruss.store.format} defines result, stored node, member, marks, link and retired.
 *
 * <p>History is state on the sets and their links, and not a log, so its size follows the result. Each step for one set
 * is a single change, which a batch never splits. So after a write that broke off, every set is as that write found it
 * or as it meant to leave it, and the next write neither repeats a step nor misses one.
 */
package spantruss.store.history;
