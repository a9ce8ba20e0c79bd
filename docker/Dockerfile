# Build from the project's root: docker build -f docker/Dockerfile .
ARG NEO4J_IMAGE=neo4j:5.26-community

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
COPY src/main src/main
RUN mvn -B -q -Dmaven.test.skip=true package

FROM ${NEO4J_IMAGE}
# A volume mounted at /plugins would take the place of this folder, and hide the jar.
COPY --from=build --chown=neo4j:neo4j /build/target/spantruss-*.jar /var/lib/neo4j/plugins/
COPY cypher /spantruss/cypher
COPY docker/healthcheck.sh docker/load-sample.sh /spantruss/docker/
