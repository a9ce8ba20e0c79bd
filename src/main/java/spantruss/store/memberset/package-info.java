/**
 * Stores sets, and marks their members. Enter by {@link spantruss.store.memberset.MemberSetContent}. A
 * <em>set</em> is a group, a team or a pair, since all are stored alike. {@link spantruss.store.format} defines result, stored
 * node, member, marks and link.
 */
package spantruss.store.memberset;
