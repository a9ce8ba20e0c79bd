// Sample data, the same on every run. Load it into an empty database.
//
// Payments: half a year of transfers among 400 accounts. Nearly all are random, but five rings hide among them,
// whose accounts pay each other week after week:
//   A101-A106 for 8 weeks, A201-A204 for 5 of the same weeks, A301-A303 for 18 weeks, A351-A358 for 2 weeks;
//   A151-A155 for 3 weeks and then without A155, until they pause for two months and come back.
// Money also goes round A251-A256 for 12 weeks: a cycle, which has no triangle.
// Bids: two years of 20 tenders a month among 30 firms. Most bids are random, and the giant F01 bids on nearly all.
// F11-F14 are a standing cartel: they bid together on every seventh tender, and at random like the rest. On their own
// tenders they ask more, and F11 and F12 take turns to ask least. A price is in percent of the buyer's estimate, and the lowest wins.
// F21 and F22 have one owner, and always bid together. That makes a team that holds them stand out, whoever else is in it.
// Quotes: two years of building projects in three regions, whose twelve builders each quote only at home, at random.
// North01-North03 are a cartel: they quote together for a quarter of their region's projects.
// Contacts: a morning of badge readings in an office, with three meetings.

UNWIND range(1, 400) AS number
CREATE (:Account {name: 'A' + right('00' + toString(number), 3)});

// Repeated squaring modulo a prime stands in for rand(), which takes no seed.
MATCH (account:Account)
WITH account ORDER BY account.name
WITH collect(account) AS accounts
UNWIND range(1, 4000) AS i
WITH accounts, [salt IN range(1, 4) |
  reduce(x = i * 48271 + salt * 7919, round IN range(1, 3) | (x * x + 12345) % 2147483647)] AS dice
WITH accounts[dice[0] % 400] AS payer, accounts[dice[1] % 400] AS payee, dice
WHERE payer <> payee
CREATE (payer)-[:PAID {
  time: datetime('2024-01-01T00:00Z') + duration({minutes: dice[2] % (26 * 7 * 24 * 60)}),
  amount: 5 + dice[3] % 500
}]->(payee);

UNWIND [
  {from: 101, to: 106, firstWeek: 4, weeks: 8},
  {from: 151, to: 155, firstWeek: 1, weeks: 3},
  {from: 151, to: 154, firstWeek: 4, weeks: 2},
  {from: 151, to: 154, firstWeek: 14, weeks: 4},
  {from: 201, to: 204, firstWeek: 5, weeks: 5},
  {from: 301, to: 303, firstWeek: 7, weeks: 18},
  {from: 351, to: 358, firstWeek: 19, weeks: 2}
] AS ring
UNWIND range(ring.from, ring.to) AS one
UNWIND range(one + 1, ring.to) AS other
MATCH (a:Account {name: 'A' + toString(one)})
MATCH (b:Account {name: 'A' + toString(other)})
UNWIND range(ring.firstWeek, ring.firstWeek + ring.weeks - 1) AS week
WITH a, b, week, reduce(x = one * 48271 + other * 7919 + week, round IN range(1, 3) | (x * x + 12345) % 2147483647) AS die
WITH CASE die % 2 WHEN 0 THEN a ELSE b END AS payer, CASE die % 2 WHEN 0 THEN b ELSE a END AS payee, week, die
CREATE (payer)-[:PAID {
  time: datetime('2024-01-01T00:00Z') + duration({weeks: week, minutes: die % (7 * 24 * 60)}),
  amount: 5 + die % 500
}]->(payee);

UNWIND range(0, 5) AS step
MATCH (payer:Account {name: 'A' + toString(251 + step)})
MATCH (payee:Account {name: 'A' + toString(251 + (step + 1) % 6)})
UNWIND range(9, 20) AS week
CREATE (payer)-[:PAID {time: datetime('2024-01-01T12:00Z') + duration({weeks: week, days: step}), amount: 490 - 5 * step}]->(payee);

UNWIND range(1, 20) AS number
CREATE (:Badge {name: 'B' + right('0' + toString(number), 2), number: number});

// Times are seconds since midnight.
UNWIND [
  {badges: [1, 2, 3, 4, 5], from: 32400, to: 34200},
  {badges: [4, 8, 12], from: 33600, to: 37200},
  {badges: [10, 11, 12, 13, 14, 15], from: 39600, to: 40500}
] AS meeting
MATCH (a:Badge) WHERE a.number IN meeting.badges
MATCH (b:Badge) WHERE b.number IN meeting.badges AND a.number < b.number
UNWIND range(meeting.from + 20 * ((a.number + b.number) % 7), meeting.to - 1, 300) AS time
CREATE (a)-[:CONTACT {time: time}]->(b);

UNWIND range(1, 30) AS number
CREATE (:Firm {name: 'F' + right('0' + toString(number), 2)});

MATCH (firm:Firm)
WITH firm ORDER BY firm.name
WITH collect(firm) AS firms
UNWIND range(0, 24 * 20 - 1) AS i
WITH firms, i, [salt IN range(1, 5) |
  reduce(x = i * 48271 + salt * 7919, round IN range(1, 3) | (x * x + 12345) % 2147483647)] AS dice
CREATE (tender:Tender {
  name: 'T' + right('00' + toString(i + 1), 3),
  date: date('2023-01-01') + duration({months: i / 20, days: i % 20})
})
WITH firms, tender, i, i % 7 = 0 AS rigged, dice
WITH firms, tender, i, rigged, CASE WHEN rigged THEN [11, 12, 13, 14] ELSE [die IN dice[..4] | 2 + die % 29] END
  + CASE WHEN dice[4] % 10 < 9 THEN [1] ELSE [] END AS drawn
UNWIND drawn + CASE WHEN 21 IN drawn OR 22 IN drawn THEN [21, 22] ELSE [] END AS number
WITH DISTINCT firms[number - 1] AS firm, tender, number, rigged, 11 + i % 2 AS favoured,
  reduce(x = i * 48271 + number * 104729, round IN range(1, 3) | (x * x + 12345) % 2147483647) AS die
WITH firm, tender, CASE
    WHEN number = 1 THEN 1000 + die % 250
    WHEN NOT rigged THEN 800 + die % 200
    WHEN number = favoured THEN 1000 + die % 50
    ELSE 1060 + die % 100
  END / 10.0 AS price
ORDER BY tender.name, price, firm.name
WITH tender, collect({firm: firm, price: price}) AS bids
UNWIND bids AS bid
WITH tender, bid.firm AS firm, bid.price AS price, bid = bids[0] AS won
CREATE (firm)-[:BID_ON {price: price, won: won}]->(tender);

UNWIND ['North', 'South', 'West'] AS region
UNWIND range(1, 12) AS number
CREATE (:Builder {name: region + right('0' + toString(number), 2)});

MATCH (builder:Builder)
WITH builder ORDER BY builder.name
WITH collect(builder) AS builders
UNWIND range(0, 24 * 24 - 1) AS i
WITH builders[12 * (i % 3)..12 * (i % 3 + 1)] AS locals, i, [salt IN range(1, 4) |
  reduce(x = i * 48271 + salt * 7919, round IN range(1, 3) | (x * x + 54321) % 2147483647)] AS dice
CREATE (project:Project {
  name: 'P' + right('00' + toString(i + 1), 3),
  date: date('2023-01-01') + duration({months: i / 24, days: i % 24}),
  region: ['North', 'South', 'West'][i % 3]
})
WITH locals, project, CASE WHEN i % 12 = 0 THEN [0, 1, 2, dice[0] % 12] ELSE [die IN dice | die % 12] END AS quoters
UNWIND quoters AS quoter
WITH DISTINCT locals[quoter] AS builder, project
CREATE (builder)-[:QUOTED]->(project);
