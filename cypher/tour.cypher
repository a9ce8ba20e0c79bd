// A tour on the sample data (sample.cypher). Paste one statement at a time into Neo4j Browser.
// First turn off "Connect result nodes" in Browser's settings (the cog): it adds every relationship between the
// nodes shown, from all times, and so draws payments that are not in the group.

// 1. Ask what can be mined. The column call has a statement to paste.
CALL spantruss.suggest() YIELD relType, timeProp, window, reason;
// | x |

// 2. Find the groups, most surprising first. The darker the strip, the tighter the group was then.
CALL spantruss.groups('PAID', 'time', 'P1W', {minWindows: 2})
YIELD surprise, k, spanStart, activity, nodes
RETURN round(surprise) AS surprise, k, date(spanStart) AS start, activity, [n IN nodes | n.name] AS accounts;
// | x |

// 3. Draw one, with all its payments. draw.cypher draws one line for each pair instead.
MATCH (account:Account {name: 'A351'})
CALL spantruss.groups('PAID', 'time', 'P1W', {nodes: [account], topN: 1}) YIELD nodes, relationships
RETURN nodes, relationships;

// 4. Look at the episodes of the ring that paused.
MATCH (account:Account {name: 'A151'})
CALL spantruss.groups('PAID', 'time', 'P1W', {nodes: [account], topN: 1}) YIELD episodes
UNWIND episodes AS episode
RETURN date(episode.spanStart) AS start, date(episode.spanEnd) AS end, episode.k AS k;
// | x |

// 5. Beneath a group lie communities, each with exact members and an exact span. Search from one account.
MATCH (account:Account {name: 'A151'})
CALL spantruss.search('PAID', 'time', 'P1W', account, {minWindows: 2})
YIELD k, spanStart, windows, nodes
RETURN k, date(spanStart) AS start, windows AS weeks, [n IN nodes | n.name] AS accounts;
// | x |

// 6. Money that goes round in a circle makes no triangle. Cores find it.
MATCH (account:Account {name: 'A251'})
CALL spantruss.groups('PAID', 'time', 'P1W', {cohesion: 'core', nodes: [account], minWindows: 4})
YIELD k, activity, nodes
RETURN k, activity, [n IN nodes | n.name] AS accounts LIMIT 1;
// | x |

// 7. Store the groups. query-stored.cypher shows what to ask of them, and schedule.cypher how to refresh them each night.
CALL spantruss.groups.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'tour'})
YIELD trussCount, nodesUpdated, warnings;
// | x |

// 8. Clean up.
CALL spantruss.drop('tour');
