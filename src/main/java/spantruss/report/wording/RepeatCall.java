package spantruss.report.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import spantruss.config.CypherText;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Party;
import spantruss.report.facts.Request;
import spantruss.report.page.Block;

/** The Cypher that makes the same page again. It names the nodes themselves, since a stored set can change. */
record RepeatCall(Request request, Facts facts) {
    /** Longer lists of nodes, and longer settings, are left to a parameter, so that the page stays small. */
    private static final int MOST_NODES = 10_000;

    private static final int LONGEST_VALUE = 2000;

    /** Characters that a page would not show as they are. Cypher reads their escapes in strings and names alike. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

    List<Block> blocks() {
        List<String> parameters = new ArrayList<>();
        List<Party> given = facts.given();
        List<String> types = facts.source().input().selection().types();
        String ids = given.size() > MOST_NODES
                ? parameter("ids", "the element ids of those asked about", parameters)
                : ids(given.stream()
                        .sorted(Comparator.comparingLong(Party::id))
                        .map(Party::elementId)
                        .toList());
        String ties = types.isEmpty()
                ? parameter("ties", "the same list of entries, which is not part of this page", parameters)
                : value("relType", types.size() == 1 ? types.get(0) : types, parameters);
        String time = value("timeProp", facts.source().input().timeProperty(), parameters);
        String keys = request.call().config().given().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + value(entry.getKey().toString(), entry.getValue(), parameters))
                .collect(Collectors.joining(", ", "{", "}"));
        String call = "MATCH (n) WHERE elementId(n) IN " + ids + "\nWITH collect(n) AS nodes\nCALL spantruss.report("
                + ties + ", " + time + ", "
                + CypherText.literal(facts.source().window().spelling()) + ", nodes, " + keys
                + ")\nYIELD html RETURN html";
        String note =
                "Run this in the same Neo4j database. It gives the same figures for as long as the data stays the same."
                        + String.join("", parameters);
        return List.of(new Block.Paragraph(note), new Block.Code(call));
    }

    /** Element ids are long and begin alike, so what they have in common is written once. */
    private static String ids(List<String> ids) {
        String common = ids.get(0).replaceFirst("\\d+$", "");
        return ids.stream().allMatch(id -> id.startsWith(common))
                ? "[id IN "
                        + CypherText.literal(ids.stream()
                                .map(id -> id.substring(common.length()))
                                .toList()) + " | " + CypherText.literal(common) + " + id]"
                : CypherText.literal(ids);
    }

    private static String value(String name, Object value, List<String> parameters) {
        String literal = CypherText.literal(value);
        if (literal.length() > LONGEST_VALUE) {
            return parameter(name, "the same value as before, which is too long to show", parameters);
        }
        return INVISIBLE
                .matcher(literal)
                .replaceAll(found -> Matcher.quoteReplacement(found.group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\%c%04X", 'u', unit))
                        .collect(Collectors.joining())));
    }

    private static String parameter(String name, String meaning, List<String> parameters) {
        parameters.add(" For $" + name + ", give " + meaning + ".");
        return "$" + name;
    }
}
