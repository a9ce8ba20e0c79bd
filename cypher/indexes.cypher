// Indexes worth creating. spantruss needs none, and creates none.

// Mining and writing scan one type of relationship. Neo4j has this index unless someone dropped it.
CREATE LOOKUP INDEX IF NOT EXISTS FOR ()-[r]-() ON EACH type(r);

// Finds one result among several, and trusses by their ids, as stored does with id or nodes.
CREATE INDEX span_truss_result IF NOT EXISTS FOR (truss:SpanTruss) ON (truss.result);
CREATE INDEX span_truss_id IF NOT EXISTS FOR (truss:SpanTruss) ON (truss.id);
CREATE INDEX span_group_result IF NOT EXISTS FOR (g:SpanGroup) ON (g.result);
CREATE INDEX span_team_result IF NOT EXISTS FOR (team:SpanTeam) ON (team.result);
CREATE INDEX span_pair_result IF NOT EXISTS FOR (pair:SpanPair) ON (pair.result);

// For "what is new since last night".
CREATE INDEX span_truss_first_seen IF NOT EXISTS FOR (truss:SpanTruss) ON (truss.firstSeenAt);
CREATE INDEX span_group_first_seen IF NOT EXISTS FOR (g:SpanGroup) ON (g.firstSeenAt);
CREATE INDEX span_team_first_seen IF NOT EXISTS FOR (team:SpanTeam) ON (team.firstSeenAt);
CREATE INDEX span_pair_first_seen IF NOT EXISTS FOR (pair:SpanPair) ON (pair.firstSeenAt);

// For useIndex. Use your own type and time property.
CREATE INDEX paid_time IF NOT EXISTS FOR ()-[r:PAID]-() ON (r.time);

// For the relationships in strong trusses. Use your own type, and your writeProperty followed by K.
CREATE INDEX paid_rings_k IF NOT EXISTS FOR ()-[r:PAID]-() ON (r.ringsK);
