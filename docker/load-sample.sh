#!/usr/bin/env bash
# Loads the sample data, unless the database holds anything already.
set -euo pipefail

export NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$SPANTRUSS_PASSWORD"
shell=(cypher-shell --address "${SPANTRUSS_ADDRESS:-bolt://localhost:7687}" --format plain)

if ! nodes=$("${shell[@]}" 'MATCH (n) RETURN count(n)' | tail -n 1); then
  echo "Could not ask the database, so the sample was not loaded. If you have changed the password, it is in use already."
  exit 0
fi
if [[ $nodes == 0 ]]; then
  "${shell[@]}" --file "$(dirname "$0")/../cypher/sample.cypher"
  echo "Loaded the sample data."
else
  echo "The database has $nodes nodes, so the sample was not loaded."
fi
