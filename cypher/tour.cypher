// A tour on the sample data (sample.cypher). Paste one statement at a time into Neo4j Browser.
// First turn off "Connect result nodes" in Browser's settings (the cog): it adds every relationship between the
// nodes shown, from all times, and so draws payments that are not in the group.

// 1. Ask what can be mined. Yield reason too, to see why; the columns teamsCall, pairsCall and call have statements to paste.
CALL spantruss.suggest() YIELD relType, timeProp, window;
// | relType | timeProp | window |
// | PAID    | time     | P1W    |
// | BID_ON  | date     | P1M    |
// | QUOTED  | date     | P1M    |
// | CONTACT | time     | 500    |

// 2. Who keeps choosing each other? A pValue above 0.05 may be luck. The second row is no luck, but only because of F21 and F22.
// Add confirmed: true, which names only those whose own record supports it, and just the cartel is left.
CALL spantruss.teams('BID_ON', 'date', 'P1M', {through: 'Tender', topN: 3})
YIELD pValue, activity, nodes, associates
RETURN round(pValue, 3, 'UP') AS pValue, activity, [n IN nodes[..6] | n.name] AS firms, [n IN associates | n.name] AS associates;
// | pValue | activity                 | firms                          | associates                |
// | 0.001  | ████████████████████████ | [F12, F11, F13, F14]           | [F01]                     |
// | 0.001  | ░█░██░█░█░░░░█░░██░███░█ | [F21, F22, F24]                | [F01]                     |
// | 1.0    | ███████░█████░████░██░██ | [F01, F02, F06, F08, F27, F18] | [F14, F11, F13, F12, F21] |

// 3. What flared up? Find the groups, most surprising first. The darker the strip, the tighter the group was then.
CALL spantruss.groups('PAID', 'time', 'P1W', {minWindows: 2})
YIELD surprise, k, spanStart, activity, nodes
RETURN round(surprise) AS surprise, k, date(spanStart) AS start, activity, [n IN nodes | n.name] AS accounts;
// | surprise | k | start      | activity                 | accounts                                         |
// | 90.0     | 8 | 2024-05-13 | ░░░░░░░░░░░░░░░░░░██░░░░ | [A351, A352, A353, A354, A355, A356, A357, A358] |
// | 58.0     | 6 | 2024-01-29 | ░░░░████████░░░░░░░░░░░░ | [A101, A102, A103, A104, A105, A106]             |
// | 27.0     | 5 | 2024-01-08 | ░███▓▓░░░░░░░▓▓▓▓░░░░░░░ | [A151, A152, A153, A154, A155]                   |
// | 25.0     | 4 | 2024-02-05 | ░░░░░█████░░░░░░░░░░░░░░ | [A201, A202, A203, A204]                         |
// | 3.0      | 3 | 2024-02-19 | ░░░░░░░█████████████████ | [A301, A302, A303]                               |

// 4. Draw one, with all its payments. draw.cypher draws one line for each pair instead.
MATCH (account:Account {name: 'A351'})
CALL spantruss.groups('PAID', 'time', 'P1W', {nodes: [account], topN: 1}) YIELD nodes, relationships
RETURN nodes, relationships;

// 5. Look at the episodes of the ring that paused.
MATCH (account:Account {name: 'A151'})
CALL spantruss.groups('PAID', 'time', 'P1W', {nodes: [account], topN: 1}) YIELD episodes
UNWIND episodes AS episode
RETURN date(episode.spanStart) AS start, date(episode.spanEnd) AS end, episode.k AS k;
// | start      | end        | k |
// | 2024-01-08 | 2024-02-12 | 5 |
// | 2024-04-08 | 2024-05-06 | 4 |

// 6. Beneath a group lie communities, each with exact members and an exact span. Search from one account.
MATCH (account:Account {name: 'A151'})
CALL spantruss.search('PAID', 'time', 'P1W', account, {minWindows: 2})
YIELD k, spanStart, windows, nodes
RETURN k, date(spanStart) AS start, windows AS weeks, [n IN nodes | n.name] AS accounts;
// | k | start      | weeks | accounts                       |
// | 5 | 2024-01-08 | 3     | [A151, A152, A153, A154, A155] |
// | 4 | 2024-01-08 | 5     | [A151, A152, A153, A154]       |
// | 4 | 2024-04-08 | 4     | [A151, A152, A153, A154]       |

// 7. Money that goes round in a circle makes no triangle. Cores find it.
MATCH (account:Account {name: 'A251'})
CALL spantruss.groups('PAID', 'time', 'P1W', {cohesion: 'core', nodes: [account], minWindows: 4})
YIELD k, activity, nodes
RETURN k, activity, [n IN nodes | n.name] AS accounts LIMIT 1;
// | k | activity                 | accounts                             |
// | 2 | ░░░░░░░░░███████████░░░░ | [A251, A252, A253, A254, A255, A256] |

// 8. Why is each member in the cartel? It counts their bids with the others, and what luck would give.
CALL spantruss.teams('BID_ON', 'date', 'P1M', {through: 'Tender', confirmed: true}) YIELD nodes
CALL spantruss.explain('BID_ON', 'date', 'P1M', nodes, {through: 'Tender', topN: 0})
YIELD node, occasions, together, expected, pValue, activity
RETURN node.name AS firm, occasions, together, round(expected) AS expected, round(pValue, 3, 'UP') AS pValue, activity;
// | firm | occasions | together | expected | pValue | activity                 |
// | F12  | 120       | 86       | 48.0     | 0.001  | ████████████████████████ |
// | F11  | 123       | 84       | 49.0     | 0.001  | ████████████████████████ |
// | F14  | 127       | 83       | 49.0     | 0.001  | ████████████████████████ |
// | F13  | 131       | 83       | 49.0     | 0.001  | ████████████████████████ |

// 9. The span-trusses that no other beats in both tightness, k, and time.
CALL spantruss.maximal('PAID', 'time', 'P1W', {minK: 6}) YIELD k, timeline, nodeCount;
// | k | timeline                 | nodeCount |
// | 6 | ····███████············· | 6         |
// | 8 | ··················█····· | 8         |

// 10. Store the groups. query-stored.cypher shows what to ask of them, and schedule.cypher how to refresh them each night.
CALL spantruss.groups.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'tour'})
YIELD trussCount, nodesUpdated, warnings;
// | trussCount | nodesUpdated | warnings |
// | 5          | 26           | []       |

// 11. Clean up.
CALL spantruss.drop('tour');
