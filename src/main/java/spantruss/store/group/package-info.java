/**
 * Stores groups, and marks their members. Enter by {@link spantruss.store.group.GroupContent}.
 */
package spantruss.store.group;
