// A nightly job with APOC, and the morning after it. docs/storage.md explains both.

// The sample data ends in 2024, so this tells the job what day it is. On your own data, skip this statement.
MERGE (job:Job {name: 'nightly'}) SET job.today = date('2024-06-30');

// Run it now, and then 86,400 seconds after the end of each pass. So the hour drifts by each pass's length; cron keeps it.
// A job of the same name replaces this one, also from another database. Give each job a name of its own, throughout this file.
// For your data, change the type, time, window and through, here and nowhere else. Add batchSize if teams have many members.
// The write reads a rolling period, which starts with a whole window, and logs one line to neo4j.log.
// APOC ends a job at its first error. So the write has a transaction of its own, and a node records how it went.
// A pass tries up to five times, since a write can lose to an application that holds a member.
// To watch pairs too, schedule pairs.write as a second job, with maxPValue: 0.05 in place of confirmed. Give it topN if
// there may be bots, since 450 of them make 100,000 pairs. For bursts, schedule groups.write; on direct ties, with
// minWindows: 2 in place of confirmed. Their results are named spanPair and spanGroup.
CALL apoc.periodic.repeat('nightly', "
  WITH randomUUID() AS pass
  UNWIND range(1, 5) AS attempt
  CALL (pass) {
    OPTIONAL MATCH (job:Job {name: 'nightly'})
    WITH coalesce(job.today, date()) AS today WHERE job.lastGoodPass IS NULL OR job.lastGoodPass <> pass
    CALL spantruss.teams.write('BID_ON', 'date', 'P1M', {
      through: 'Tender', keepHistory: 'P1Y', confirmed: true,
      from: date.truncate('month', today) - duration('P17M'), to: today + duration('P1D')
    }) YIELD warnings
    MERGE (job:Job {name: 'nightly'}) SET job.lastGoodPass = pass
    RETURN warnings
  } IN TRANSACTIONS OF 1 ROW ON ERROR CONTINUE REPORT STATUS AS status
  WITH last(collect({error: status.errorMessage, warnings: warnings})) AS outcome
  MERGE (job:Job {name: 'nightly'})
  SET job.triedAt = datetime(), job.error = outcome.error, job.warnings = outcome.warnings", 86400)
YIELD name, rate;
// | name    | rate  |
// | nightly | 86400 |

// Is the job alive, did its last pass fail, and how old is the result? A timeout or a termination of a pass ends the job.
// After a failure the result of the pass before stays. But with batchSize it may be incomplete, until a pass succeeds.
OPTIONAL MATCH (job:Job {name: 'nightly'})
WITH job, EXISTS { CALL apoc.periodic.list() YIELD name, done WHERE name = 'nightly' AND NOT done RETURN name } AS scheduled,
  head(COLLECT { CALL spantruss.list() YIELD name, updatedAt, complete WHERE name = 'spanTeam' RETURN {at: updatedAt, complete: complete} }) AS result
RETURN CASE
    WHEN NOT scheduled THEN 'The job is gone: a pass timed out or was terminated, or the server restarted. Schedule it again.'
    WHEN job.triedAt IS NULL THEN 'No pass has ended yet.'
    WHEN job.triedAt < datetime() - duration('PT30H') THEN 'No pass has ended for 30 hours. It may hang, or the job was replaced.'
    ELSE job.error
  END AS error, job.warnings AS warnings, job.triedAt AS triedAt, duration.inSeconds(result.at, datetime()) AS age,
  scheduled, result.complete AS complete;

// The morning's queue, and why each set is in it. A retired set stays until it has a verdict, or expires.
// A confirmed team is more than luck, but may have an innocent reason. Read its case, below, before you name anyone.
MATCH (s:SpanTeam|SpanGroup|SpanPair|RetiredSpanTeam|RetiredSpanGroup|RetiredSpanPair)
WHERE s:SpanTeam|SpanGroup|SpanPair OR s.`history.latestSpanEnd` IS NOT NULL
// Applications hand reviewedAt back as a datetime, as text or as milliseconds. datetime() fails on bad text, so that is checked first.
WITH s, replace(split(toStringOrNull(s.reviewedAt), '[')[0], ' ', 'T') AS text
WITH s, text, text =~ '.*T[^Z+-]*' AS lacksZone
WITH s, lacksZone, CASE WHEN s.changedAt IS :: ZONED DATETIME THEN s.changedAt.epochMillis END AS changed, CASE
    WHEN NOT text =~ '[0-9]{4}-(0[1-9]|1[0-2])-(?!00)[0-9]{2}T([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)?(Z|[+-](0[0-9]|1[0-4])(:?[0-5][0-9])?)?'
      THEN toIntegerOrNull(s.reviewedAt)
    WHEN toInteger(substring(text, 8, 2)) <= (date(left(text, 7)) + duration('P1M-1D')).day
      THEN datetime(text + CASE WHEN lacksZone THEN 'Z' ELSE '' END).epochMillis
  END AS reviewed
WITH s, CASE
    WHEN s.reviewedAt IS NULL THEN 'not reviewed'
    WHEN NOT coalesce(reviewed = changed OR (NOT lacksZone AND 1e12 < reviewed <= datetime.realtime().epochMillis), false)
      THEN 'reviewedAt is no past instant'
    WHEN s.changedAt IS NOT NULL AND (changed IS NULL OR changed > reviewed) THEN 'changed'
    WHEN toFloatOrNull(coalesce(s.bond, s.surprise, s.evidence)) / 3 > toFloatOrNull(s.reviewedScore) THEN 'three times as strong'
  END AS why
WHERE why IS NOT NULL
WITH s, why, COLLECT {
  MATCH (s)-[link:HAS_MEMBER|HAD_MEMBER WHERE link.weight IS NOT NULL AND (link.leftAt IS NULL OR link.leftAt = s.retiredAt)]->(n)
  WITH DISTINCT n RETURN n ORDER BY COUNT { (n)<-[:HAS_MEMBER|HAD_MEMBER]-() } DESC
} AS nodes
ORDER BY s.pValue, s.result, s.id
RETURN s.result AS result, s.id AS id, s.verdict AS lastVerdict, round(toFloatOrNull(s.pValue), 3, 'UP') AS pValue,
  COLLECT { UNWIND nodes AS n RETURN n.name ORDER BY n.name } AS members, why, s.retiredAt IS NOT NULL AS retired,
  // Related sets share two members at least, so the one that is in the most sets need not be followed.
  COLLECT {
    UNWIND tail(nodes) AS n
    MATCH (n)<-[:HAS_MEMBER|HAD_MEMBER]-(other {result: s.result}) WHERE other <> s AND other.verdict IS NOT NULL
    WITH DISTINCT other
    WITH other, 2 * COUNT {
      MATCH (other)-[link:HAS_MEMBER|HAD_MEMBER]->(shared WHERE shared IN nodes)
      WHERE link.weight IS NOT NULL AND (link.leftAt IS NULL OR link.leftAt = other.retiredAt) RETURN DISTINCT shared
    } AS twice WHERE twice > s.nodeCount OR twice > other.nodeCount
    RETURN [other.id, other.verdict] ORDER BY other.id
  } AS relatedVerdicts;
// | result   | id | lastVerdict | pValue | members              | why          | retired | relatedVerdicts |
// | spanTeam | 1  | null        | 0.001  | [F11, F12, F13, F14] | not reviewed | false   | []              |

// What has changed since you last marked it as read, the most urgent first. Without since, changes shows only the
// last pass, and a restart or a weekend puts more passes between two mornings.
MATCH (job:Job {name: 'nightly'}), (result:SpanTrussResult {name: 'spanTeam'})
// A trigger may have overwritten updatedAt with timestamp().
SET job.shownUpTo = CASE WHEN result.updatedAt IS :: INTEGER NOT NULL THEN datetime({epochMillis: result.updatedAt}) ELSE result.updatedAt END
WITH coalesce(job.readUpTo, datetime('2000-01-01')) AS since
CALL spantruss.changes('spanTeam', {since: since}) YIELD id, changes, joined, left, related
RETURN id, changes, [n IN joined | n.name] AS joined, [n IN left | n.name] AS left, [s IN related | s.id] AS related;
// | id | changes | joined | left | related |
// | 1  | [new]   | []     | []   | []      |

// Mark what that showed as read.
MATCH (job:Job {name: 'nightly'}) SET job.readUpTo = job.shownUpTo;

// The case of a set in the queue, as a page to hand over. It is read with the settings and the period of the last pass.
// Add show: ['price', 'won'] or the like for what came of it. In Browser, choose Export CSV and rename the file to .html.
// The data and the period move on, so keep the page with the verdict: it is the record of what was known that day.
MATCH (team:SpanTeam|SpanGroup|SpanPair|RetiredSpanTeam|RetiredSpanGroup|RetiredSpanPair {result: 'spanTeam', id: 1})
WHERE team:SpanTeam|SpanGroup|SpanPair OR team.`history.latestSpanEnd` IS NOT NULL
CALL spantruss.report.stored(team, {}) YIELD html
RETURN html AS `<!DOCTYPE html>`;

// Record a verdict, which takes the set out of the queue until there is something new, or its score has trebled.
// An application sets reviewedAt to the changedAt that it showed the reviewer. Never use the clock, as a pass may be under way.
// If this returns no row, the set has expired and nothing was recorded. The WHERE passes over what a drop has left behind.
MATCH (team:SpanTeam|SpanGroup|SpanPair|RetiredSpanTeam|RetiredSpanGroup|RetiredSpanPair {result: 'spanTeam', id: 1})
WHERE team:SpanTeam|SpanGroup|SpanPair OR team.`history.latestSpanEnd` IS NOT NULL
SET team.verdict = 'referred', team.reviewedAt = coalesce(team.changedAt, team.firstSeenAt),
  team.reviewedScore = coalesce(team.bond, team.surprise, team.evidence)
RETURN team.id AS id, team.verdict AS verdict;
// | id | verdict  |
// | 1  | referred |

// Cancel the job. A pass that is running goes on; stop that with SHOW TRANSACTIONS and TERMINATE TRANSACTION.
CALL apoc.periodic.cancel('nightly') YIELD name;
// | name    |
// | nightly |

// APOC forgets its jobs when the server restarts. To set this one up at every start of the database neo4j, put the
// statement that calls apoc.periodic.repeat in conf/apoc.conf, on one line that begins with apoc.initializer.neo4j.1=
