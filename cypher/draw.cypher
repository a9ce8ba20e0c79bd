// Draw a group with one line for each pair, however many parallel relationships lie behind it.
// Turn off "Connect result nodes" in Browser's settings first, or Browser puts all the others back.

// With the first real relationship of each pair.
CALL spantruss.groups('PAID', 'time', 'P1W', {minWindows: 4, topN: 1}) YIELD relationships
UNWIND relationships AS r
WITH r, startNode(r) AS a, endNode(r) AS b
WITH CASE WHEN elementId(a) < elementId(b) THEN [a, b] ELSE [b, a] END AS pair, collect(r)[0] AS line
RETURN pair[0] AS one, line, pair[1] AS other;

// With APOC, as virtual relationships that carry a count and a total.
CALL spantruss.groups('PAID', 'time', 'P1W', {minWindows: 4, topN: 1}) YIELD relationships
UNWIND relationships AS r
WITH r, startNode(r) AS a, endNode(r) AS b
WITH CASE WHEN elementId(a) < elementId(b) THEN [a, b] ELSE [b, a] END AS pair, count(r) AS count, sum(r.amount) AS total
RETURN pair[0] AS one, apoc.create.vRelationship(pair[0], 'TRADED', {count: count, total: total}, pair[1]) AS line, pair[1] AS other;

// A team from shared items: its members, the five items that tie them most, and the real relationships between those.
CALL spantruss.teams('BID_ON', 'date', 'P1M', {through: 'Tender', confirmed: true, topN: 1}) YIELD nodes, items, relationships
RETURN nodes, items, [r IN relationships WHERE endNode(r) IN items] AS bids;
