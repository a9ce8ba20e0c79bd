// Questions to ask of a stored result, on the sample data.

CALL spantruss.communities.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'rings', linkMembers: true})
YIELD trussCount;
// | trussCount |
// | 4          |

// The members of a truss.
CALL spantruss.stored('rings', {id: 2}) YIELD k, nodes, relationships
RETURN k, [n IN nodes | n.name] AS accounts, size(relationships) AS payments;
// | k | accounts                 | payments |
// | 4 | [A201, A202, A203, A204] | 30       |

// The same in plain Cypher, which linkMembers makes possible.
MATCH (:SpanTruss {result: 'rings', id: 2})-[:HAS_MEMBER]->(account)
RETURN account.name AS account ORDER BY account;
// | account |
// | A201    |
// | A202    |
// | A203    |
// | A204    |

// A node's trusses.
MATCH (account:Account {name: 'A303'})
CALL spantruss.stored('rings', {nodes: account}) YIELD id, k, timeline
RETURN id, k, timeline;
// | id | k | timeline                 |
// | 3  | 3 | ······█████████████████· |

// The trusses active at a time.
CALL spantruss.stored('rings', {at: date('2024-02-14')}) YIELD id, k, spanStart, spanEnd;
// | id | k | spanStart         | spanEnd           |
// | 1  | 6 | 2024-01-29T00:00Z | 2024-03-25T00:00Z |
// | 2  | 4 | 2024-02-05T00:00Z | 2024-03-11T00:00Z |

// The trusses that are new since a time, here the last day.
MATCH (truss:SpanTruss {result: 'rings'}) WHERE truss.firstSeenAt > datetime() - duration('P1D')
RETURN truss.id AS id, truss.k AS k ORDER BY id;
// | id | k |
// | 1  | 6 |
// | 2  | 4 |
// | 3  | 3 |
// | 4  | 8 |

// The money that moved within the strong ones.
MATCH ()-[payment:PAID]->() WHERE payment.ringsK >= 6
RETURN payment.ringsK AS k, sum(payment.amount) AS total ORDER BY k;
// | k | total |
// | 6 | 29669 |
// | 8 | 13759 |

// A sliding horizon: keep only the last twelve weeks. On live data, write datetime() in place of now.
// Truncating to the window keeps the first window whole. A truss that the horizon cuts gets a new start, and a new id.
WITH datetime('2024-06-30T12:00Z') AS now
CALL spantruss.communities.write('PAID', 'time', 'P1W', {
  minWindows: 2, writeProperty: 'rings', from: datetime.truncate('week', now) - duration('P12W')
}) YIELD trussCount, trussesAdded, trussesRemoved
RETURN trussCount, trussesAdded, trussesRemoved;
// | trussCount | trussesAdded | trussesRemoved |
// | 2          | 1            | 3              |
