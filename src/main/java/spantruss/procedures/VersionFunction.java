package spantruss.procedures;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserFunction;

/** The function that tells which release is installed. */
public class VersionFunction {
    @UserFunction("spantruss.version")
    @Description(
            "The version of the spantruss plugin. On a Neo4j that is too old for it, also the version that it needs.")
    public String version() {
        return release()
                + (isServerNewEnough()
                        ? ""
                        : " is not running: it needs Neo4j 5.25 or later. Upgrade Neo4j to get its procedures.");
    }

    static String release() {
        try (InputStream resource = VersionFunction.class.getResourceAsStream("/spantruss/version.properties")) {
            Properties properties = new Properties();
            properties.load(resource);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // Neo4j before 5.25 lacks ProcedureMemory. It then skips the procedure classes, but still loads this function,
    // which can therefore tell the user why the procedures are missing.
    private static boolean isServerNewEnough() {
        try {
            Class.forName("org.neo4j.procedure.memory.ProcedureMemory");
            return true;
        } catch (ClassNotFoundException tooOld) {
            return false;
        }
    }
}
