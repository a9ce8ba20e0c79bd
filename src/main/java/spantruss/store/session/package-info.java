/**
 * The transactions and locks in which a result is changed. Enter by {@link spantruss.store.session.WriteSession}. The
 * <em>home</em> transaction is the one that holds the result's lock.
 */
package spantruss.store.session;
