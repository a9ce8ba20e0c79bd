/**
 * Holds times after they have been read, and gives them their windows. Enter by {@link spantruss.time.Moment}: a
 * <em>moment</em> is a time that can be compared and given a window. A {@link spantruss.time.Grid} is windows of one
 * size, numbered from an origin, and a <em>ladder</em> is a list of sizes to try.
 *
 * <p>A call has <em>numeric windows</em> if its argument {@code window} is a number, and <em>calendar windows</em> if
 * that is a duration such as 'P1D'.
 */
package spantruss.time;
