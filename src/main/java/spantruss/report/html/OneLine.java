package spantruss.report.html;

import spantruss.job.Job;

/**
 * Rewrites HTML as one line of ASCII without a double quote, a comma or a backslash. Browser's CSV export and cypher-shell
 * would quote or escape each of those, and so break the page.
 */
final class OneLine {
    private OneLine() {}

    /**
     * The HTML must be ASCII, with every angle bracket in its text escaped. Entities do not work in a style sheet, so that has
     * to do without these characters itself, and without the opening angle bracket.
     */
    static String of(String html, Job job) {
        StringBuilder line = new StringBuilder(html.length() + html.length() / 8);
        boolean isInTag = false;
        for (int i = 0; i < html.length(); i++) {
            job.checkpoint(i);
            char next = html.charAt(i);
            isInTag = next == '<' || (isInTag && next != '>');
            if (isInTag && next == '"') {
                line.append('\'');
            } else if (needsEntity(next) || (isInTag && next == '\'')) {
                line.append("&#").append((int) next).append(';');
            } else {
                line.append(next);
            }
        }
        return line.toString();
    }

    private static boolean needsEntity(char character) {
        return character == '"' || character == ',' || character == '\\' || character < ' ' || character > '~';
    }
}
