package spantruss.rows;

import org.neo4j.procedure.Description;

/** A report, as the only row of its call. */
public record ReportRow(
        @Description("A whole web page in one line. Save it as a file whose name ends in .html.")
        String html) {}
