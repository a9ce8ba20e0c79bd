/**
 * Times once they are read, and numbers on their way in and out. Enter by {@link spantruss.time.Moment}: a
 * <em>moment</em> is a time that can be compared and given a window.
 */
package spantruss.time;
