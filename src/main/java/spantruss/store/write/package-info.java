/**
 * Replaces and drops results of any kind. Enter by {@link spantruss.store.write.ResultWriter}, which takes a {@link
 * spantruss.store.write.ResultContent}. {@link spantruss.store.format} defines result, stored node, member, marks and
 * link.
 *
 * <p>A <em>row</em> is one newly mined truss or set, known by its index in the mined list. Its
 * <em>predecessor</em> is the stored node that it reuses. A stored node that no row reuses has <em>ended</em>. A
 * <em>membership</em> is one id in the marks of one member, so a member of two groups has two. A <em>batched</em> write
 * or drop has {@code batchSize}, and commits in parts, so it can break off with only some of its changes made.
 */
package spantruss.store.write;
