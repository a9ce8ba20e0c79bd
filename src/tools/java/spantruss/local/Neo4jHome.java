package spantruss.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;

/** A Neo4j home folder whose server listens on loopback only and reports to nobody. */
public final class Neo4jHome {
    private final Path path;
    private final Map<String, String> settings = new TreeMap<>(Map.of(
            "server.default_listen_address", "127.0.0.1",
            "server.default_advertised_address", "localhost",
            "server.http.enabled", "false",
            "server.bolt.enabled", "false",
            "server.memory.pagecache.size", "64m",
            "db.tx_log.preallocate", "false",
            "dbms.security.auth_enabled", "false",
            "dbms.usage_report.enabled", "false",
            "client.allow_telemetry", "false"));

    public Neo4jHome(Path path) {
        this.path = path.toAbsolutePath();
    }

    public Path path() {
        return path;
    }

    public Neo4jHome with(String setting, Object value) {
        settings.put(setting, value.toString().replace('\\', '/'));
        return this;
    }

    /** Opens the connector named "http" or "bolt". */
    public Neo4jHome listening(String connector, int port) {
        return with("server." + connector + ".enabled", true)
                .with("server." + connector + ".listen_address", "127.0.0.1:" + port)
                .with("server." + connector + ".advertised_address", "localhost:" + port);
    }

    /** Installs the packaged plugin, which the build names in a system property. */
    public Neo4jHome withSpantruss() throws IOException {
        return withPlugins(List.of(Path.of(System.getProperty("plugin.jar"))));
    }

    public Neo4jHome withApoc() throws IOException {
        return withPlugins(Jvm.jars(name -> name.startsWith("apoc-")))
                .with("dbms.security.procedures.unrestricted", "apoc.*");
    }

    private Neo4jHome withPlugins(List<Path> jars) throws IOException {
        Path plugins = Files.createDirectories(path.resolve("plugins"));
        for (Path jar : jars) {
            Files.copy(jar, plugins.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        return this;
    }

    /** Writes neo4j.conf, and returns its path. */
    public Path writeConfig() throws IOException {
        return Files.write(
                Files.createDirectories(path.resolve("conf")).resolve("neo4j.conf"),
                settings.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .toList());
    }

    public DatabaseManagementService startEmbedded() throws IOException {
        return new DatabaseManagementServiceBuilder(path)
                .loadPropertiesFromFile(writeConfig())
                // Otherwise stopping waits ten seconds for clients that might still come.
                .setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .build();
    }
}
