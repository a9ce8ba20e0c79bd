/**
 * The only package that knows the stored labels, property names and property types. Enter by {@link
 * spantruss.store.format.ResultNode}. docs/format.md describes the format. All {@code store} packages use these terms:
 *
 * <p>A <em>result</em> is everything that is stored under one {@code writeProperty}, which is its name. It has one
 * <em>result node</em>, which records how it was made, and one <em>stored node</em> for each truss or <em>set</em>,
 * which is a group, a team or a pair. A community or a core is stored as a truss. A stored node's {@code id}
 * property numbers it within the result, and is not its Neo4j id.
 *
 * <p>The <em>members</em> of a set are the user's nodes that belong to it. A truss has both member nodes and
 * member relationships. <em>Marks</em> are the two properties that a result sets on the member nodes of sets,
 * and on the member relationships of trusses. One lists the ids of the stored nodes, and the other holds their
 * highest <em>score</em>: k, surprise, bond or evidence.
 *
 * <p>A <em>link</em> is a relationship from a stored node to a member node. It is <em>annotated</em> if a user has put
 * a property on it. A stored node that is no longer found is <em>retired</em> if it holds a user's data or has {@link
 * spantruss.store.format.History}: it gets another label instead of being deleted.
 */
package spantruss.store.format;
