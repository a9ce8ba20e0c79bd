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
    @Description("The version of the spantruss plugin.")
    public String version() {
        try (InputStream resource = VersionFunction.class.getResourceAsStream("/spantruss/version.properties")) {
            Properties properties = new Properties();
            properties.load(resource);
            return properties.getProperty("version");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
