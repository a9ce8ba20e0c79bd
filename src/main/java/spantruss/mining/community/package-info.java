/**
 * Finds <em>communities</em>: the pieces of span-trusses that nothing overlapping them beats. Enter by {@link
 * spantruss.mining.community.CommunityMiner}, or for given nodes by {@link
 * spantruss.mining.community.CommunitySearch}.
 */
package spantruss.mining.community;
