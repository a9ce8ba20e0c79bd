/**
 * The four algorithms of Lotito and Montresor, "Efficient Algorithms to Mine Maximal Span-Trusses From Temporal
 * Graphs", MLG 2020. Like the authors' programs they use one thread, and decompose whole graphs. Start with {@link
 * spantruss.mining.paper.NaiveMiner}.
 */
package spantruss.mining.paper;
