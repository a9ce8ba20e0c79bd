/**
 * Replaces and drops results of any kind. Enter by {@link spantruss.store.write.ResultWriter}, which takes a {@link
 * spantruss.store.write.ResultContent}.
 */
package spantruss.store.write;
