# SPANTRUSS_PASSWORD=... docker compose -f docker/compose.yaml up --build
# Then open http://localhost:7474 and log in as neo4j.

x-password: &password ${SPANTRUSS_PASSWORD:?set it to a password of at least 8 characters, with no slash and no hyphen at the start}

x-build: &build
  context: ..
  dockerfile: docker/Dockerfile

services:
  neo4j:
    build: *build
    ports:
      - 127.0.0.1:7474:7474
      - 127.0.0.1:7687:7687
    environment:
      NEO4J_AUTH: neo4j/${SPANTRUSS_PASSWORD}
      NEO4J_PLUGINS: '["apoc"]'
      NEO4J_server_memory_heap_max__size: 2g
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
    volumes:
      - data:/data
      - ${SPANTRUSS_IMPORT:-../cypher}:/import:ro
    healthcheck:
      test: [CMD, bash, /spantruss/docker/healthcheck.sh]
      interval: 10s
      timeout: 20s
      start_period: 60s
      retries: 6

  sample:
    build: *build
    depends_on:
      neo4j:
        condition: service_healthy
    entrypoint: [bash, /spantruss/docker/load-sample.sh]
    command: []
    environment:
      # Not NEO4J_PASSWORD: the image takes every NEO4J_ variable for a setting.
      SPANTRUSS_PASSWORD: *password
      SPANTRUSS_ADDRESS: bolt://neo4j:7687

volumes:
  data:
