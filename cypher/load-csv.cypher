// Load a CSV file of your own. Put it in Neo4j's import folder (for the demo, import/ in this project) as contacts.csv.
// It needs a header and the columns source, target and time; cypher/contacts.csv is an example.

// Check the header first: rows whose source or target is not found are not loaded.
LOAD CSV WITH HEADERS FROM 'file:///contacts.csv' AS row
WITH keys(row) AS columns LIMIT 1
RETURN CASE WHEN all(name IN ['source', 'target', 'time'] WHERE name IN columns) THEN 'The header is fine.'
  ELSE 'The first line must be source,target,time in UTF-8, but has:' + reduce(s = '', c IN columns | s + ' [' + c + ']')
END AS header;
// | header              |
// | The header is fine. |

CREATE CONSTRAINT party_name IF NOT EXISTS FOR (party:Party) REQUIRE party.name IS UNIQUE;

// Times can stay text: spantruss reads numbers and dates as they are spelled.
// In Neo4j Browser, put :auto in front of this statement. For semicolons, add FIELDTERMINATOR ';' after AS row.
LOAD CSV WITH HEADERS FROM 'file:///contacts.csv' AS row
WITH row WHERE trim(row.source) <> '' AND trim(row.target) <> ''
CALL (row) {
  MERGE (source:Party {name: trim(row.source)})
  MERGE (target:Party {name: trim(row.target)})
  CREATE (source)-[:MET {time: row.time}]->(target)
} IN TRANSACTIONS OF 10000 ROWS
RETURN count(*) AS loaded;
// | loaded |
// | 7      |

// See which windows suit the data.
CALL spantruss.windows('MET', 'time')
YIELD window, windowCount, trussCount, maxK, longestSpan;
// | window | windowCount | trussCount | maxK | longestSpan |
// | PT5M   | 469         | 6          | 2    | 1           |
// | PT15M  | 157         | 5          | 2    | 1           |
// | PT1H   | 40          | 5          | 2    | 1           |
// | PT6H   | 8           | 5          | 2    | 1           |
// | P1D    | 3           | 2          | 3    | 2           |

// Mine with one of them.
CALL spantruss.maximal('MET', 'time', 'P1D')
YIELD k, spanStart, spanEnd, nodes
RETURN k, spanStart, spanEnd, [n IN nodes | n.name] AS members;
// | k | spanStart         | spanEnd           | members       |
// | 3 | 2024-03-25T00:00Z | 2024-03-27T00:00Z | [ann, bo, cy] |
// | 2 | 2024-03-27T00:00Z | 2024-03-28T00:00Z | [cy, dee]     |
