// A nightly job with APOC, and the morning after it. docs/storage.md explains both.

// The sample data ends in 2024, so this tells the job what day it is. On your own data, skip this statement.
MERGE (job:Job {name: 'nightly'}) SET job.today = date('2024-06-30');

// Run it now, and then every 86,400 seconds, so start it at the hour that suits you. Running this again replaces the job.
// For your data, change the type, time, window and through, here and nowhere else. Add batchSize if teams have many members.
// The write reads a rolling period, which starts with a whole window, and logs one line to neo4j.log.
// APOC ends a job at its first error. So the write has a transaction of its own, and a node records how it went.
// To watch bursts too, schedule groups.write as a second job. On direct ties, give that minWindows: 2 and no maxPValue.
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
// | name    | rate  |
// | nightly | 86400 |

// Did the last pass fail, and how old is the result? After a failure, the result of the pass before stays.
OPTIONAL MATCH (job:Job {name: 'nightly'})
WITH job, head(COLLECT { CALL spantruss.list() YIELD name, updatedAt WHERE name = 'spanTeam' RETURN updatedAt }) AS updatedAt
RETURN job.error AS error, job.warnings AS warnings, job.triedAt AS triedAt, duration.inSeconds(updatedAt, datetime()) AS age;

// The morning's queue: what no one has reviewed, or has gained a stranger or resumed since its review.
// A team may stand out because of just two members, so read its case, below, before you name anyone.
MATCH (s:SpanTeam|SpanGroup)
WHERE s.reviewedAt IS NULL OR s.changedAt > s.reviewedAt
RETURN s.result AS result, s.id AS id, s.verdict AS lastVerdict, round(s.pValue, 3, 'UP') AS pValue,
  COLLECT { MATCH (s)-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(n) RETURN n.name ORDER BY n.name } AS members
ORDER BY s.pValue, result, id;
// | result   | id | lastVerdict | pValue | members              |
// | spanTeam | 1  | null        | 0.001  | [F11, F12, F13, F14] |

// What the last pass changed, the most urgent first. After a weekend, add {since: datetime() - duration('P3D')}.
CALL spantruss.changes('spanTeam') YIELD id, changes, joined, left, related
RETURN id, changes, [n IN joined | n.name] AS joined, [n IN left | n.name] AS left, [s IN related | s.id] AS related;
// | id | changes | joined | left | related |
// | 1  | [new]   | []     | []   | []      |

// The case against each member of a team, over the period that the pass read. Pass on any other key that the write has for its input.
CALL spantruss.list() YIELD name, configuration AS c WHERE name = 'spanTeam'
WITH c, COLLECT {
  MATCH (:SpanTeam {result: name, id: 1})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(n) RETURN n
} AS members
CALL spantruss.explain(c.relType, c.timeProp, c.window, members, c {.through, .controlFor, .from, .to, .endProperty, .timeUnit, .timeFormat})
YIELD node, member, occasions, together, expected, pValue WHERE member
RETURN node.name AS firm, occasions, together, round(expected) AS expected, round(pValue, 3, 'UP') AS pValue;
// | firm | occasions | together | expected | pValue |
// | F12  | 89        | 65       | 37.0     | 0.001  |
// | F11  | 92        | 62       | 37.0     | 0.001  |
// | F13  | 100       | 63       | 38.0     | 0.001  |
// | F14  | 93        | 60       | 36.0     | 0.001  |

// Record a verdict, which takes the team out of the queue until there is something new.
// An application sets reviewedAt to the changedAt that it showed the reviewer. Never use the clock, as a pass may be under way.
MATCH (team:SpanTeam {result: 'spanTeam', id: 1})
SET team.verdict = 'referred', team.reviewedAt = team.changedAt;

// Cancel the job. A pass that is running goes on; stop that with SHOW TRANSACTIONS and TERMINATE TRANSACTION.
CALL apoc.periodic.cancel('nightly') YIELD name;
// | name    |
// | nightly |

// APOC forgets its jobs when the server restarts. To set this one up at every start of the database neo4j, put the
// statement that calls apoc.periodic.repeat in conf/apoc.conf, on one line that begins with apoc.initializer.neo4j.1=
