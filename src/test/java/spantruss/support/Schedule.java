package spantruss.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import spantruss.local.CypherScript;

/** The statements of cypher/schedule.cypher, as users copy them. */
public final class Schedule {
    public static final String SET_DAY = statement("SET job.today");
    public static final String JOB = statement("apoc.periodic.repeat");
    public static final String HEALTH = statement("AS age");
    public static final String QUEUE = statement("AS lastVerdict");
    public static final String CHANGES = statement("spantruss.changes");
    public static final String MARK_AS_READ = statement("SET job.readUpTo");
    public static final String CASE = statement("spantruss.report.stored");
    public static final String CANCEL = statement("apoc.periodic.cancel");

    private Schedule() {}

    public static String verdict(String result, Object id, String verdict) {
        return statement("SET team.verdict")
                .replace("'spanTeam', id: 1", "'" + result + "', id: " + id)
                .replace("referred", verdict);
    }

    /** A query that goes on from the rows of a statement. */
    public static String from(String statement, String rest) {
        return "CALL () { " + statement + " } " + rest;
    }

    private static String statement(String part) {
        try {
            return CypherScript.statements(Files.readString(Path.of("cypher/schedule.cypher"))).stream()
                    .filter(statement -> statement.contains(part))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
