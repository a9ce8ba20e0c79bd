/**
 * The one place that knows stored labels, property names and their types. Enter by {@link
 * spantruss.store.format.ResultNode}. A <em>result</em> is all that one name stores; <em>marks</em> are its two
 * properties on members.
 */
package spantruss.store.format;
