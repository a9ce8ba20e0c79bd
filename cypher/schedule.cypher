// Refresh a stored result with APOC. Each pass writes one line to neo4j.log.

// Run a write once, in the background.
CALL apoc.periodic.submit('rings-once',
  "CALL spantruss.maximal.write('PAID', 'time', 'P1W', {minK: 3, writeProperty: 'rings'})")
YIELD name;

// Run it now, and then every hour (3,600 seconds). Add batchSize if the result has many members.
// APOC ends a job at its first error, so try the write by hand first; onInvalid: 'skip' outlives stray values.
CALL apoc.periodic.repeat('rings',
  "CALL spantruss.maximal.write('PAID', 'time', 'P1W', {minK: 3, writeProperty: 'rings'})", 3600)
YIELD name, rate;
// | name  | rate |
// | rings | 3600 |

// Inspect the job. If done is true, it has ended with an error, which is in the log.
// spantruss.list() shows in updatedAt when a pass last finished.
CALL apoc.periodic.list() YIELD name, rate, done WHERE name = 'rings'
RETURN name, rate, done;
// | name  | rate | done  |
// | rings | 3600 | false |

// Cancel it. A pass that is running goes on; stop that with SHOW TRANSACTIONS and TERMINATE TRANSACTION.
CALL apoc.periodic.cancel('rings') YIELD name;
// | name  |
// | rings |

// APOC forgets its jobs when the server restarts. To set this one up at every start of the database neo4j,
// put this line in conf/apoc.conf:
//   apoc.initializer.neo4j.1=CALL apoc.periodic.repeat('rings', "CALL spantruss.maximal.write('PAID', 'time', 'P1W', {minK: 3, writeProperty: 'rings'})", 3600)
