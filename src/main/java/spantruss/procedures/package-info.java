/**
 * Declares the procedures and delegates to {@code call}. The public class names are released: users register them in
 * neo4j-harness.
 */
package spantruss.procedures;
