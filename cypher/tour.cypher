// A tour on the sample data (sample.cypher). Paste one statement at a time into Neo4j Browser.
// First turn off "Connect result nodes" in Browser's settings (the cog): it adds every relationship between the
// nodes shown, from all times, and so draws payments that are not in the truss.
// Read timelines in the Text view of a result. The Table view's font makes the dots narrower than the bars.

// 1. Pick a window. Weeks are the first size with a high maxK and a long span, and persistence peaks there.
CALL spantruss.windows('PAID', 'time')
YIELD window, emptyWindows, persistence, maxK, longestSpan
RETURN window, emptyWindows, round(persistence, 3) AS persistence, maxK, longestSpan;
// | window | emptyWindows | persistence | maxK | longestSpan |
// | PT15M  | 13694        | 0.0         | 2    | 1           |
// | PT1H   | 1689         | 0.0         | 2    | 1           |
// | PT6H   | 3            | 0.0         | 2    | 1           |
// | P1D    | 0            | 0.001       | 3    | 2           |
// | P1W    | 0            | 0.052       | 8    | 18          |
// | P1M    | 0            | 0.019       | 8    | 5           |
// | P3M    | 0            | 0.029       | 8    | 2           |

// 2. Mine. In a truss of order k, every pair that paid each other shares k - 2 partners, in every week of the span.
CALL spantruss.maximal('PAID', 'time', 'P1W', {minK: 3})
YIELD k, spanStart, windows, timeline, nodes
RETURN k, date(spanStart) AS start, windows AS weeks, timeline, [n IN nodes | n.name] AS accounts;
// | k | start      | weeks | timeline                 | accounts                                         |
// | 6 | 2024-01-29 | 8     | ····███████············· | [A101, A102, A103, A104, A105, A106]             |
// | 3 | 2024-02-19 | 18    | ······█████████████████· | [A301, A302, A303]                               |
// | 8 | 2024-05-13 | 2     | ··················█····· | [A351, A352, A353, A354, A355, A356, A357, A358] |

// 3. Draw one truss, with all its payments. draw.cypher draws one line for each pair instead.
CALL spantruss.truss('PAID', 'time', 'P1W', 8, '2024-05-13', '2024-05-26')
YIELD nodes, relationships
RETURN nodes, relationships;

// 4. See the timeline of every group. A201-A204 was missing above, hidden by the stronger ring of the same weeks.
CALL spantruss.communities('PAID', 'time', 'P1W', {minWindows: 2})
YIELD k, timeline, nodes
RETURN timeline, k, [n IN nodes | n.name] AS accounts;
// | timeline                 | k | accounts                                         |
// | ····███████············· | 6 | [A101, A102, A103, A104, A105, A106]             |
// | ·····████··············· | 4 | [A201, A202, A203, A204]                         |
// | ······█████████████████· | 3 | [A301, A302, A303]                               |
// | ··················█····· | 8 | [A351, A352, A353, A354, A355, A356, A357, A358] |

// 5. Ask about one account.
MATCH (account:Account {name: 'A202'})
CALL spantruss.search('PAID', 'time', 'P1W', account)
YIELD k, spanStart, spanEnd, nodes
RETURN k, date(spanStart) AS start, date(spanEnd) AS end, [n IN nodes | n.name] AS accounts;
// | k | start      | end        | accounts                 |
// | 4 | 2024-02-05 | 2024-03-11 | [A201, A202, A203, A204] |

// 6. Store the result. query-stored.cypher shows what to ask of it.
CALL spantruss.communities.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'tour'})
YIELD trussCount, trussesAdded, relationshipsUpdated;
// | trussCount | trussesAdded | relationshipsUpdated |
// | 4          | 4            | 261                  |

// 7. Refresh it every hour with APOC. schedule.cypher has more.
CALL apoc.periodic.repeat('tour',
  "CALL spantruss.communities.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'tour'})", 3600)
YIELD name, rate;
// | name | rate |
// | tour | 3600 |

// 8. Clean up.
CALL apoc.periodic.cancel('tour');

CALL spantruss.drop('tour');
