/**
 * Finds who was at an item at the same time, for the key {@code within}. Enter by {@link
 * spantruss.input.meeting.Meetings}. A <em>visit</em> is one node at one item; its <em>reach</em> is the latest start
 * that it meets.
 */
package spantruss.input.meeting;
