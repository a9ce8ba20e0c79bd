/**
 * Looks at a database that it has never seen, and proposes calls. Enter by {@link spantruss.suggest.Suggester}. A
 * <em>model</em> is one way to read some types as ties with times; a <em>spelling</em> is the keys that make a
 * property read as times.
 */
package spantruss.suggest;
