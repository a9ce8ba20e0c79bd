// The statements of schedule.cypher and query-stored.cypher in release 1.3.0, which users have copied. Never edit this file.

MERGE (job:Job {name: 'nightly'}) SET job.today = date('2024-06-30');

CALL apoc.periodic.repeat('nightly', "
  CALL () {
    OPTIONAL MATCH (job:Job {name: 'nightly'})
    WITH coalesce(job.today, date()) AS today
    CALL spantruss.teams.write('BID_ON', 'date', 'P1M', {
      through: 'Tender', keepHistory: 'P1Y', maxPValue: 0.05,
      from: date.truncate('month', today) - duration('P17M'), to: today + duration('P1D')
    }) YIELD warnings
    RETURN warnings
  } IN TRANSACTIONS ON ERROR CONTINUE REPORT STATUS AS pass
  MERGE (job:Job {name: 'nightly'})
  SET job.triedAt = datetime(), job.error = pass.errorMessage, job.warnings = warnings", 86400)
YIELD name, rate;

OPTIONAL MATCH (job:Job {name: 'nightly'})
WITH job, head(COLLECT { CALL spantruss.list() YIELD name, updatedAt WHERE name = 'spanTeam' RETURN updatedAt }) AS updatedAt
RETURN job.error AS error, job.warnings AS warnings, job.triedAt AS triedAt, duration.inSeconds(updatedAt, datetime()) AS age;

MATCH (s:SpanTeam|SpanGroup)
WHERE s.reviewedAt IS NULL OR s.changedAt > s.reviewedAt
RETURN s.result AS result, s.id AS id, s.verdict AS lastVerdict, round(s.pValue, 3, 'UP') AS pValue,
  COLLECT { MATCH (s)-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(n) RETURN n.name ORDER BY n.name } AS members
ORDER BY s.pValue, result, id;

CALL spantruss.changes('spanTeam') YIELD id, changes, joined, left, related
RETURN id, changes, [n IN joined | n.name] AS joined, [n IN left | n.name] AS left, [s IN related | s.id] AS related;

CALL spantruss.list() YIELD name, configuration AS c WHERE name = 'spanTeam'
WITH c, COLLECT {
  MATCH (:SpanTeam {result: name, id: 1})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(n) RETURN n
} AS members
CALL spantruss.explain(c.relType, c.timeProp, c.window, members, c {.through, .controlFor, .from, .to, .endProperty, .timeUnit, .timeFormat})
YIELD node, member, occasions, together, expected, pValue WHERE member
RETURN node.name AS firm, occasions, together, round(expected) AS expected, round(pValue, 3, 'UP') AS pValue;

MATCH (team:SpanTeam {result: 'spanTeam', id: 1})
SET team.verdict = 'referred', team.reviewedAt = team.changedAt;

CALL apoc.periodic.cancel('nightly') YIELD name;

CALL spantruss.teams.write('BID_ON', 'date', 'P1M', {through: 'Tender', writeProperty: 'cartel', maxPValue: 0.05})
YIELD trussCount;

MATCH (team:SpanTeam {result: 'cartel'})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(firm)
WITH team, firm ORDER BY firm.name
RETURN team.id AS id, round(team.pValue, 3, 'UP') AS pValue, team.windows AS months, collect(firm.name) AS firms
ORDER BY pValue, id;

MATCH (firm:Firm {name: 'F12'})
RETURN firm.cartel AS teams, round(firm.cartelBond) AS score;

CALL spantruss.groups.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'ring', to: '2024-05-06'})
YIELD trussCount;

MATCH (g:SpanGroup {result: 'ring'})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(account)
WITH g, account ORDER BY account.name
WITH g, collect(account.name) AS accounts ORDER BY g.surprise DESC
RETURN g.id AS id, g.activity AS activity, accounts;

MATCH (account:Account {name: 'A303'})
RETURN account.ring AS groups, round(account.ringSurprise) AS score;

CALL spantruss.groups.write('PAID', 'time', 'P1W', {
  minWindows: 2, writeProperty: 'ring', keepHistory: 'P90D', from: '2024-02-12'
}) YIELD trussesAdded
CALL spantruss.changes('ring') YIELD id, changes, left, nodes
RETURN id, changes, [n IN left | n.name] AS left, size(nodes) AS accounts;

MATCH (g:SpanGroup {result: 'ring'})-[link:HAD_MEMBER WHERE link.leftAt IS NOT NULL]->(account)
RETURN g.id AS id, account.name AS account;

CALL spantruss.communities.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'rings'})
YIELD trussCount;

MATCH (account:Account {name: 'A202'})
CALL spantruss.stored('rings', {nodes: [account]}) YIELD id, k, nodes, relationships, intact
RETURN id, k, [n IN nodes | n.name] AS accounts, size(relationships) AS payments, intact;

CALL spantruss.stored('rings', {at: date('2024-02-14')}) YIELD id, k, spanStart, spanEnd;

MATCH ()-[payment:PAID]->() WHERE payment.ringsK >= 6
RETURN payment.ringsK AS k, sum(payment.amount) AS total ORDER BY k;
