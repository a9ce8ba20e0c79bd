#!/usr/bin/env bash
# Succeeds once the database answers and has the plugin.
set -euo pipefail

NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$SPANTRUSS_PASSWORD" \
  cypher-shell --address "${SPANTRUSS_ADDRESS:-bolt://localhost:7687}" 'RETURN spantruss.version()'
