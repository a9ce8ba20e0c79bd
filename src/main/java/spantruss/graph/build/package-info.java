/**
 * Collects contacts and builds graphs of them. Enter by {@link spantruss.graph.build.ContactCollector}.
 */
package spantruss.graph.build;
