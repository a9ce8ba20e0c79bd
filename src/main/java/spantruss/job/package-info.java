/**
 * The stop signal, progress, memory account and worker threads of a call. Enter by {@link spantruss.job.Job}. To
 * <em>charge</em> is to reserve heap before allocating it; a <em>checkpoint</em> is where work may be stopped.
 */
package spantruss.job;
