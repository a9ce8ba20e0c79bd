// Load a CSV file into your own server. Put it in Neo4j's import folder as contacts.csv; the demo's is the project's import/.
// It must be UTF-8, with a header that has source, target and time in any order and letter case; cypher/contacts.csv is an example.
// If target names things that the sources share, such as tenders, write Item for Party where it is merged, and give Item the same constraint.
// By default, LOAD CSV takes a backslash before a quote for an escape, so a quoted cell that ends in a backslash runs on into the next.
// If your file has backslashes, first set db.import.csv.legacy_quote_escaping=false in neo4j.conf and restart. The demo has that setting.

CREATE CONSTRAINT party_name IF NOT EXISTS FOR (party:Party) REQUIRE party.name IS UNIQUE;

// In Neo4j Browser, put :auto in front of this statement. For semicolons, add FIELDTERMINATOR ';' after both AS cells.
// It first reads the whole file, because Neo4j turns bytes that are not UTF-8 into one sign, which can make two names one.
// Cypher has no way to raise an error, so it has date() fail on the message. Times can stay text.
// A row is left out if a party is blank or a word for none. Where NA is a name, take it out of the list below.
LOAD CSV FROM 'file:///contacts.csv' AS cells
WITH collect(CASE linenumber() WHEN 1 THEN [cell IN cells | toLower(trim(coalesce(cell, '')))] END)[0] AS header,
  min(CASE WHEN any(cell IN cells WHERE cell CONTAINS '\uFFFD' OR cell CONTAINS '\u0000') THEN linenumber() END) AS garbled
WITH garbled, header, [name IN ['source', 'target', 'time'] | [i IN range(0, size(header) - 1) WHERE header[i] = name][0]] AS at
WITH at, CASE
  WHEN garbled IS NOT NULL THEN 'Nothing was loaded: line ' + garbled + ' is not UTF-8. Save the file as UTF-8.'
  WHEN any(i IN at WHERE i IS NULL) THEN 'Nothing was loaded: the first line needs source, target and time, but has'
    + reduce(found = '', cell IN header | found + ' [' + cell + ']')
END AS fault
WHERE date(fault) IS NULL
LOAD CSV FROM 'file:///contacts.csv' AS cells
WITH trim(cells[at[0]]) AS one, trim(cells[at[1]]) AS other, cells[at[2]] AS time
WHERE linenumber() > 1
WITH one, other, time, none(party IN [one, other] WHERE coalesce(party, '') IN ['', 'NA', 'N/A', 'NULL', 'null', '\\N']) AS named
CALL (one, other, time, named) {
  WITH * WHERE named
  MERGE (source:Party {name: one})
  MERGE (target:Party {name: other})
  CREATE (source)-[:MET {time: time}]->(target)
} IN TRANSACTIONS OF 10000 ROWS
RETURN count(CASE WHEN named THEN 1 END) AS loaded, count(CASE WHEN NOT named THEN 1 END) AS withoutParty;
// | loaded | withoutParty |
// | 7      | 0            |

// Ask for a call to paste.
CALL spantruss.suggest({relType: 'MET'}) YIELD window, reason;
// | window | reason                                                                                                                                                                                                                                                                                             |
// | P1D    | Direct ties, with 'time' read as dates as text. The data has a group of 3 for 2 windows. No three nodes keep choosing each other, so there is no team to show. No two nodes stand out as a pair. No group stands out from luck, though a real burst can fail that test if it fills its own window. |

CALL spantruss.groups('MET', 'time', 'P1D')
YIELD k, spanStart, spanEnd, nodes
RETURN k, spanStart, spanEnd, [n IN nodes | n.name] AS members;
// | k | spanStart         | spanEnd           | members       |
// | 3 | 2024-03-25T00:00Z | 2024-03-27T00:00Z | [ann, bo, cy] |
