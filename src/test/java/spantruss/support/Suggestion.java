package spantruss.support;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A row of {@code spantruss.suggest}, whose statements can be run as a user would paste them. */
public record Suggestion(Database db, Map<String, Object> row) {
    public static List<Suggestion> all(Database db) {
        return db.run("CALL spantruss.suggest()").stream()
                .map(row -> new Suggestion(db, row))
                .toList();
    }

    public static Suggestion best(Database db) {
        return all(db).get(0);
    }

    /** The columns relType, timeProp, window and config. */
    public String arguments() {
        return row.get("relType") + " " + row.get("timeProp") + " " + row.get("window") + " "
                + new TreeMap<>((Map<?, ?>) row.get("config"));
    }

    public String text(String column) {
        return (String) row.get(column);
    }

    public List<Map<String, Object>> groups() {
        return db.run(text("call"));
    }

    public List<Map<String, Object>> teams() {
        return db.run(text("teamsCall"));
    }

    public List<Map<String, Object>> pairs() {
        return db.run(text("pairsCall"));
    }

    /** The names in a column that has one on each line. */
    public static List<String> names(Map<String, Object> result, String column) {
        return ((String) result.get(column)).lines().toList();
    }
}
