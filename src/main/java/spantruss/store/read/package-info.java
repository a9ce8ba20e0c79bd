/**
 * Reads stored trusses back as rows. Enter by {@link spantruss.store.read.ResultReader}.
 */
package spantruss.store.read;
