/**
 * Runs one procedure call from its arguments to its rows. Enter by {@link spantruss.call.Call}; each {@code *Calls}
 * class serves one family of procedures.
 */
package spantruss.call;
