// A nightly job with APOC, and the morning after it. docs/storage.md explains both.

// The sample data ends in 2024, so this tells the job what day it is. On live data, leave it out.
MERGE (job:Job {name: 'nightly'}) SET job.today = date('2024-06-30');

// Run it now, and then once a day (86,400 seconds). Add batchSize if a result has many members.
// Each write reads a rolling period, which starts with a whole window. Each logs one line to neo4j.log.
// Groups of direct ties get no maxPValue, because a burst that fills its own window would not pass it.
// APOC ends a job at its first error. So the writes have a transaction of their own, and a node records how it went.
CALL apoc.periodic.repeat('nightly', "
  CALL () {
    OPTIONAL MATCH (job:Job {name: 'nightly'})
    WITH coalesce(job.today, date()) AS today
    CALL spantruss.teams.write('BID_ON', 'date', 'P1M', {
      through: 'Tender', writeProperty: 'nightlyTeams', keepHistory: 'P1Y', maxPValue: 0.05,
      from: date.truncate('month', today) - duration('P17M'), to: today + duration('P1D')
    }) YIELD warnings AS teamWarnings
    CALL spantruss.groups.write('PAID', 'time', 'P1W', {
      minWindows: 2, writeProperty: 'nightly', keepHistory: 'P90D',
      from: date.truncate('week', today) - duration('P19W'), to: today + duration('P1D')
    }) YIELD warnings
    RETURN teamWarnings + warnings AS warnings
  } IN TRANSACTIONS ON ERROR CONTINUE REPORT STATUS AS pass
  MERGE (job:Job {name: 'nightly'})
  SET job.triedAt = datetime(), job.error = pass.errorMessage, job.warnings = warnings", 86400)
YIELD name, rate;
// | name    | rate  |
// | nightly | 86400 |

// Did the last pass fail, and how old is the result? After a failure, the result of the pass before stays.
OPTIONAL MATCH (job:Job {name: 'nightly'})
WITH job, head(COLLECT { CALL spantruss.list() YIELD name, updatedAt WHERE name = 'nightly' RETURN updatedAt }) AS updatedAt
RETURN job.error AS error, job.warnings AS warnings, job.triedAt AS triedAt, duration.inSeconds(updatedAt, datetime()) AS age;

// The morning's queue: what no one has reviewed, or has gained a stranger or resumed since its review.
MATCH (s:SpanTeam|SpanGroup WHERE s.result IN ['nightlyTeams', 'nightly'])
WHERE s.reviewedAt IS NULL OR s.changedAt > s.reviewedAt
RETURN s.result AS result, s.id AS id, s.verdict AS lastVerdict, round(s.pValue, 3, 'UP') AS pValue,
  COLLECT { MATCH (s)-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(n) RETURN n.name ORDER BY n.name } AS members
ORDER BY s.pValue, result, id;
// | result       | id | lastVerdict | pValue | members                                          |
// | nightly      | 5  | null        | 0.001  | [A301, A302, A303]                               |
// | nightly      | 2  | null        | 0.001  | [A101, A102, A103, A104, A105, A106]             |
// | nightlyTeams | 1  | null        | 0.001  | [F11, F12, F13, F14]                             |
// | nightly      | 3  | null        | 0.001  | [A201, A202, A203, A204]                         |
// | nightly      | 4  | null        | 0.001  | [A151, A152, A153, A154]                         |
// | nightly      | 1  | null        | 0.016  | [A351, A352, A353, A354, A355, A356, A357, A358] |

// What the last pass changed, the most urgent first. After a weekend, add {since: datetime() - duration('P3D')}.
CALL spantruss.changes('nightlyTeams') YIELD id, changes, joined, left, related
RETURN id, changes, [n IN joined | n.name] AS joined, [n IN left | n.name] AS left, [s IN related | s.id] AS related;
// | id | changes | joined | left | related |
// | 1  | [new]   | []     | []   | []      |

// The case against each member of a team, over the period that the pass read.
CALL spantruss.list() YIELD name, configuration AS c WHERE name = 'nightlyTeams'
WITH c, COLLECT {
  MATCH (:SpanTeam {result: name, id: 1})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(n) RETURN n
} AS members
CALL spantruss.explain(c.relType, c.timeProp, c.window, members, c {.through, .controlFor, .from, .to})
YIELD node, member, occasions, together, expected, pValue WHERE member
RETURN node.name AS firm, occasions, together, round(expected) AS expected, round(pValue, 3, 'UP') AS pValue;
// | firm | occasions | together | expected | pValue |
// | F12  | 89        | 65       | 37.0     | 0.001  |
// | F11  | 92        | 62       | 37.0     | 0.001  |
// | F13  | 100       | 63       | 38.0     | 0.001  |
// | F14  | 93        | 60       | 36.0     | 0.001  |

// Record a verdict, which takes the team out of the queue until there is something new.
// An application sets reviewedAt to the changedAt that it showed the reviewer. Never use the clock, as a pass may be under way.
MATCH (team:SpanTeam {result: 'nightlyTeams', id: 1})
SET team.verdict = 'referred', team.reviewedAt = team.changedAt;

// Cancel the job. A pass that is running goes on; stop that with SHOW TRANSACTIONS and TERMINATE TRANSACTION.
CALL apoc.periodic.cancel('nightly') YIELD name;
// | name    |
// | nightly |

// APOC forgets its jobs when the server restarts. To set this one up at every start of the database neo4j, put the
// statement that calls apoc.periodic.repeat in conf/apoc.conf, on one line that begins with apoc.initializer.neo4j.1=
