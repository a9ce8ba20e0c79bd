/**
 * Stores trusses and communities. Enter by {@link spantruss.store.truss.TrussContent}. A <em>membership</em> is one
 * relationship in one truss.
 */
package spantruss.store.truss;
