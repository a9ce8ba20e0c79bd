/**
 * What Neo4j lends to a call, with one small class for each interface that it does not document as stable. Enter by
 * {@link spantruss.server.Server}.
 */
package spantruss.server;
