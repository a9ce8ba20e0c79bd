// A result exactly as format 1 stores it. Never edit this file: a new format gets a file of its own.
CREATE (a:N), (b:N), (c:N)
FOREACH (pair IN [[a, b], [b, c], [c, a]] | FOREACH (from IN [pair[0]] | FOREACH (to IN [pair[1]] |
  CREATE (from)-[:E {time: date('2024-01-03'), rings: [7], ringsK: 3}]->(to))))
CREATE (:SpanTruss {
  result: 'rings', id: 7, k: 3, spanStart: date('2024-01-01'), spanEnd: date('2024-01-08'), windows: 1, nodeCount: 3,
  edgeCount: 3, firstSeenAt: datetime('2026-01-01T00:00Z'), relationshipCount: 3, firstWindow: 2817, edgeHash: 1,
  memberIds: [id(a), id(b), id(c)], bridgedIds: []
})
CREATE (:SpanTrussResult {
  name: 'rings', formatVersion: 1, complete: true, updatedAt: datetime('2026-01-01T00:00Z'), kind: 'maximal',
  trussCount: 1, nextId: 8, memberTypes: ['E'], firstWindow: 2817, lastWindow: 2817,
  `config.relType`: 'E', `config.timeProp`: 'time', `config.window`: 'P1W', `config.timezone`: 'UTC',
  `config.writeProperty`: 'rings'
})
