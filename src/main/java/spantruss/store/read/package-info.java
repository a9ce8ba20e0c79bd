/**
 * Reads stored results back as rows. Enter by {@link spantruss.store.read.ResultReader} for trusses, and by {@link spantruss.store.read.ChangeReader} for what changed among sets. {@link spantruss.store.format}
 * defines result, stored node, member, marks and link. To <em>expand</em> a node is to read its relationships.
 */
package spantruss.store.read;
