/**
 * Joins communities into the groups that analysts see, and ranks them. Enter by {@link
 * spantruss.mining.group.GroupMiner}. A <em>lead</em> is the community that a group forms around, an <em>episode</em>
 * an unbroken stretch of its windows, and the <em>horizon</em> the last window in which a tie starts.
 */
package spantruss.mining.group;
