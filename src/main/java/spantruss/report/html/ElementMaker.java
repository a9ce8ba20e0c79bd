package spantruss.report.html;

import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import spantruss.job.Job;
import spantruss.job.PeakCharge;

/** Adds elements to a page, and charges what each will take: in the tree, in the text, and in the copies of that text. */
final class ElementMaker {
    private static final int BYTES_PER_ELEMENT = 600;

    /** A character of the file is in a growing buffer and its string, twice over, and then in the value that Cypher returns. */
    private static final int BYTES_PER_CHARACTER = 10;

    private static final int LONGEST_ENTITY = "&#x10ffff;".length();

    private final Job job;
    private final PeakCharge memory;
    private long bytes;
    private long count;

    ElementMaker(Job job) {
        this.job = job;
        this.memory = job.peakCharge();
    }

    Element add(Element parent, String tag) {
        charge(BYTES_PER_ELEMENT);
        return parent.appendElement(tag);
    }

    Element text(Element parent, String tag, String text) {
        return append(add(parent, tag), text);
    }

    Element append(Element element, String text) {
        long length = text.chars()
                .mapToLong(one -> one == ' ' || (one < 127 && Character.isLetterOrDigit(one)) ? 1 : LONGEST_ENTITY)
                .sum();
        charge(BYTES_PER_CHARACTER * length);
        return text.isEmpty() ? element : element.appendText(text);
    }

    Element shape(Element parent, String tag) {
        charge(BYTES_PER_ELEMENT);
        return parent.appendElement(tag, Parser.NamespaceSvg);
    }

    private void charge(long more) {
        job.checkpoint(count++);
        bytes += more;
        memory.cover(bytes | 0x3FFFF);
    }
}
