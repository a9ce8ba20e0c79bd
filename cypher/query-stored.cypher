// Questions to ask of stored results, on the sample data.

// Store the teams that the evidence confirms.
CALL spantruss.teams.write('BID_ON', 'date', 'P1M', {through: 'Tender', writeProperty: 'cartel', confirmed: true})
YIELD trussCount;
// | trussCount |
// | 1          |

// Teams are read with plain Cypher.
MATCH (team:SpanTeam {result: 'cartel'})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(firm)
WITH team, firm ORDER BY firm.name
RETURN team.id AS id, round(team.pValue, 3, 'UP') AS pValue, team.windows AS months, collect(firm.name) AS firms
ORDER BY pValue, id;
// | id | pValue | months | firms                |
// | 1  | 0.001  | 24     | [F11, F12, F13, F14] |

// A firm's teams, strongest first, and its score.
MATCH (firm:Firm {name: 'F12'})
RETURN firm.cartel AS teams, round(firm.cartelBond) AS score;
// | teams | score |
// | [1]   | 46.0  |

// Pairs are read in the same way. Here are those that no stored team holds.
CALL spantruss.pairs.write('BID_ON', 'date', 'P1M', {through: 'Tender', writeProperty: 'duo', maxPValue: 0.05})
YIELD trussCount;
// | trussCount |
// | 7          |

MATCH (one)<-[a:HAS_MEMBER]-(pair:SpanPair {result: 'duo'})-[b:HAS_MEMBER]->(other)
WHERE a.weight IS NOT NULL AND b.weight IS NOT NULL AND one.name < other.name
  AND none(team IN coalesce(one.cartel, []) WHERE team IN coalesce(other.cartel, []))
RETURN one.name AS firm, other.name AS partner, pair.together AS together, round(pair.expected, 1) AS expected
ORDER BY pair.evidence DESC;
// | firm | partner | together | expected |
// | F21  | F22     | 96       | 22.4     |

// And so are groups.
CALL spantruss.groups.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'ring', to: '2024-05-06'})
YIELD trussCount;
// | trussCount |
// | 4          |

// A link without a weight is that of a former member, kept because you had added to it.
MATCH (g:SpanGroup {result: 'ring'})-[link:HAS_MEMBER WHERE link.weight IS NOT NULL]->(account)
WITH g, account ORDER BY account.name
WITH g, collect(account.name) AS accounts ORDER BY g.surprise DESC
RETURN g.id AS id, g.activity AS activity, accounts;
// | id | activity                 | accounts                             |
// | 1  | ░░░░░░██████████░░░░░░░░ | [A101, A102, A103, A104, A105, A106] |
// | 2  | ░░░░░░░███████░░░░░░░░░░ | [A201, A202, A203, A204]             |
// | 3  | ░░████▓▓░░░░░░░░░░░▓▓▓▓▓ | [A151, A152, A153, A154, A155]       |
// | 4  | ░░░░░░░░░░██████████████ | [A301, A302, A303]                   |

// An account's groups, and its score.
MATCH (account:Account {name: 'A303'})
RETURN account.ring AS groups, round(account.ringSurprise) AS score;
// | groups | score |
// | [4]    | 3.0   |

// A stored result can take on history at any time. This write reads the last 20 weeks, and changes tells what differs.
CALL spantruss.groups.write('PAID', 'time', 'P1W', {
  minWindows: 2, writeProperty: 'ring', keepHistory: 'P90D', from: '2024-02-12'
}) YIELD trussesAdded
CALL spantruss.changes('ring') YIELD id, changes, left, nodes
RETURN id, changes, [n IN left | n.name] AS left, size(nodes) AS accounts;
// | id | changes  | left   | accounts |
// | 5  | [new]    | []     | 8        |
// | 3  | [shrank] | [A155] | 4        |

// Who was in a group and is no longer.
MATCH (g:SpanGroup {result: 'ring'})-[link:HAD_MEMBER WHERE link.leftAt IS NOT NULL]->(account)
RETURN g.id AS id, account.name AS account;
// | id | account |
// | 3  | A155    |

// Communities and maximal trusses mark their relationships, and are read with spantruss.stored.
CALL spantruss.communities.write('PAID', 'time', 'P1W', {minWindows: 2, writeProperty: 'rings'})
YIELD trussCount;
// | trussCount |
// | 7          |

// A node's communities. Put it in a list: a null alone would count as no filter.
MATCH (account:Account {name: 'A202'})
CALL spantruss.stored('rings', {nodes: [account]}) YIELD id, k, nodes, relationships, intact
RETURN id, k, [n IN nodes | n.name] AS accounts, size(relationships) AS payments, intact;
// | id | k | accounts                 | payments | intact |
// | 4  | 4 | [A201, A202, A203, A204] | 30       | true   |

// Those active at a time.
CALL spantruss.stored('rings', {at: date('2024-02-14')}) YIELD id, k, spanStart, spanEnd;
// | id | k | spanStart         | spanEnd           |
// | 3  | 6 | 2024-01-29T00:00Z | 2024-03-25T00:00Z |
// | 4  | 4 | 2024-02-05T00:00Z | 2024-03-11T00:00Z |

// The money that moved within the strong ones.
MATCH ()-[payment:PAID]->() WHERE payment.ringsK >= 6
RETURN payment.ringsK AS k, sum(payment.amount) AS total ORDER BY k;
// | k | total |
// | 6 | 29669 |
// | 8 | 13759 |
