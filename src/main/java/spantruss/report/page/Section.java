package spantruss.report.page;

import java.util.List;

/** One part of a page. */
public record Section(String heading, Weight weight, List<Block> blocks) {
    /** How much a section stands out. */
    public enum Weight {
        /** The finding, if it confirms someone. */
        ALERT,
        /** Any other finding. */
        LEAD,
        BODY,
        SMALL_PRINT
    }

    public Section(String heading, List<Block> blocks) {
        this(heading, Weight.BODY, blocks);
    }
}
