package spantruss.report.page;

import java.util.List;

/**
 * A whole report.
 *
 * @param question the line above the title
 * @param subtitle the line below it
 */
public record Page(String question, String title, String subtitle, List<Section> sections) {}
