package spantruss.report.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spantruss.report.facts.Comparison;
import spantruss.report.facts.Facts;
import spantruss.report.facts.Meeting;
import spantruss.report.facts.Party;
import spantruss.report.facts.ShownProperty;
import spantruss.report.page.Block;
import spantruss.report.page.Cell;
import spantruss.report.page.Row;
import spantruss.report.page.Section;
import spantruss.time.Moment;

/** The part that lists the shared items, or the direct ties, in order of time. */
record Evidence(Facts facts, Terms terms) {
    /** Up to so many members have a column each, if their names are short. */
    private static final int MOST_COLUMNS = 6;

    private static final int LONGEST_HEAD = 72;

    Section section() {
        List<Block> blocks = new ArrayList<>();
        long count = 0;
        long listed = 0;
        for (int i = 0; i < facts.comparisons().size(); i++) {
            Comparison comparison = facts.comparisons().get(i);
            count += comparison.meetingCount();
            listed += comparison.meetings().size();
            if (!comparison.meetings().isEmpty()) {
                if (facts.comparisons().size() > 1) {
                    blocks.add(new Block.Subheading(Terms.group(facts, i) + ": " + terms.names(comparison.members())
                            + " (" + line().count(comparison.meetingCount()) + ")"));
                }
                blocks.add(terms.hasItems() ? items(comparison) : ties(comparison));
            }
        }
        if (count > 0) {
            blocks.add(
                    0,
                    new Block.Note(note(count)
                            + facts.shown().stream().map(this::howToRead).collect(Collectors.joining())));
            TableBody.leftOut(count - listed).ifPresent(blocks::add);
        }
        String neutral = terms.hasItems()
                ? "The " + terms.item().many() + " that they had in common"
                : "The entries between them";
        return new Section(facts.confirms() ? "The evidence" : neutral, blocks);
    }

    private String note(long count) {
        String who = facts.confirms()
                ? (facts.comparisons().size() > 1 ? "members of a group" : "members of the group")
                : "of them";
        String caution =
                " No single line shows anything wrong: luck gives some of them, and the test cannot say which.";
        String list = terms.hasItems()
                ? " in which two or more " + who + " were together, in order of time. “Others” counts the other "
                        + terms.party().many() + " that were there."
                : " between two " + who + ", in order of time, and in the direction in which they are recorded.";
        // An item can be in the lists of several groups.
        return "The " + (facts.comparisons().size() > 1 ? line().many() : line().count(count)) + list + caution;
    }

    /** What one line of the list is. */
    private Noun line() {
        if (!terms.hasItems()) {
            return Terms.ENTRY;
        }
        return terms.source().visitsRepeat() ? Noun.regular("case") : terms.item();
    }

    private String howToRead(ShownProperty property) {
        if (property.type() == ShownProperty.Type.TEXT) {
            return " “" + property.name()
                    + "” holds neither numbers nor yes and no, so it is only listed, and not summed up.";
        }
        return property.type() == ShownProperty.Type.BOOLEAN && terms.hasItems()
                ? " The word “" + property.name() + "” appears only where the data says yes to it."
                : "";
    }

    private Cell timeHead() {
        return new Cell.Text(terms.times().areDates() ? "Date" : "Time");
    }

    private Block ties(Comparison comparison) {
        Row head = Row.of(
                timeHead(),
                Stream.concat(
                        Stream.of(new Cell.Text("From"), new Cell.Text("To")),
                        facts.shown().stream().map(property -> typed(property, property.name()))));
        List<Row> rows = comparison.meetings().stream()
                .map(tie -> {
                    Meeting.Presence from = tie.presences().get(0);
                    return Row.of(
                            new Cell.Text(terms.times().of(from.start()) + until(from)),
                            Stream.concat(
                                    tie.presences().stream()
                                            .map(end ->
                                                    new Cell.Text(end.party().name())),
                                    properties()
                                            .mapToObj(i -> typed(
                                                    facts.shown().get(i),
                                                    value(from.ties().get(0).get(i))))));
                })
                .toList();
        return new Block.Table(Block.Layout.LIST, List.of(head), rows);
    }

    private Block items(Comparison comparison) {
        List<Party> members = comparison.members();
        boolean hasColumns = members.size() <= MOST_COLUMNS
                && members.stream().mapToInt(party -> party.name().length()).sum() <= LONGEST_HEAD;
        List<Integer> ofItems =
                properties().filter(i -> isOfItems(comparison, i)).boxed().toList();
        List<Integer> ofTies =
                properties().filter(i -> !ofItems.contains(i)).boxed().toList();
        // Where one number is all that there is to confuse, its name can stand once above the column.
        List<Integer> unnamed = ofTies.stream()
                .filter(i -> facts.shown().get(i).type() != ShownProperty.Type.BOOLEAN)
                .toList();
        boolean namesValues = unnamed.size() > 1;
        String aside = unnamed.size() == 1 ? facts.shown().get(unnamed.get(0)).name() : "";
        List<Cell> head = new ArrayList<>(
                List.of(timeHead(), new Cell.Text(Words.capital(terms.item().one()))));
        ofItems.forEach(
                i -> head.add(typed(facts.shown().get(i), facts.shown().get(i).name())));
        if (hasColumns) {
            members.forEach(party -> head.add(new Cell.Text(party.name(), aside)));
        } else {
            head.add(new Cell.Lines(List.of(new Cell.Text("Who", aside))));
        }
        head.add(new Cell.Figure("Others"));
        List<Row> rows = new ArrayList<>();
        for (Meeting meeting : comparison.meetings()) {
            List<Cell> cells = new ArrayList<>(List.of(
                    new Cell.Text(terms.times().of(meeting.start())), new Cell.Text(String.valueOf(meeting.item()))));
            ofItems.forEach(i -> cells.add(typed(
                    facts.shown().get(i),
                    value(meeting.presences().get(0).ties().get(0).get(i)))));
            Function<Meeting.Presence, Cell.Text> part = presence -> part(presence, meeting, ofTies, namesValues);
            cells.addAll(hasColumns ? columns(meeting, members, part) : List.of(listed(meeting, part)));
            cells.add(new Cell.Figure(Words.count(meeting.others())));
            rows.add(Row.of(cells));
        }
        return new Block.Table(hasColumns ? Block.Layout.LIST : Block.Layout.ROSTER, List.of(Row.of(head)), rows);
    }

    private static List<Cell> columns(
            Meeting meeting, List<Party> members, Function<Meeting.Presence, Cell.Text> part) {
        return members.stream()
                .<Cell>map(party -> meeting.presences().stream()
                        .filter(presence -> presence.party().id() == party.id())
                        .findFirst()
                        .map(part)
                        .map(cell -> cell.text().isEmpty() ? new Cell.Text("●", cell.aside()) : cell)
                        .orElse(new Cell.Text("")))
                .toList();
    }

    private static Cell listed(Meeting meeting, Function<Meeting.Presence, Cell.Text> part) {
        List<Cell.Text> lines = new ArrayList<>();
        boolean hasDetails = false;
        for (Meeting.Presence presence : meeting.presences()) {
            Cell.Text cell = part.apply(presence);
            hasDetails |= !cell.text().isEmpty() || !cell.aside().isEmpty();
            lines.add(new Cell.Text(
                    presence.party().name() + (cell.text().isEmpty() ? "" : ": " + cell.text()),
                    cell.aside().isEmpty() ? "" : "(" + cell.aside() + ")"));
        }
        if (meeting.members() > lines.size()) {
            lines.add(new Cell.Text("and " + Words.count(meeting.members() - (long) lines.size()) + " more"));
        }
        return new Cell.Lines(
                hasDetails
                        ? lines
                        : List.of(new Cell.Text(
                                lines.stream().map(Cell.Text::text).collect(Collectors.joining(", ")))));
    }

    /** One member's values, and its time where the line's date does not tell it. A boolean shows as its name if it is true. */
    private Cell.Text part(Meeting.Presence presence, Meeting meeting, List<Integer> properties, boolean namesValues) {
        String values = presence.ties().stream()
                .map(tie -> properties.stream()
                        .filter(i -> tie.get(i) != null && !Boolean.FALSE.equals(tie.get(i)))
                        .map(i -> tie.get(i) instanceof Boolean
                                ? facts.shown().get(i).name()
                                : (namesValues ? facts.shown().get(i).name() + " " : "") + value(tie.get(i)))
                        .collect(Collectors.joining(", ")))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        int more = presence.tieCount() - presence.ties().size();
        boolean hasOwnTimes = meeting.presences().stream()
                .anyMatch(one ->
                        meeting.start().isBefore(one.start()) || !until(one).isEmpty());
        return new Cell.Text(
                values + (more > 0 && !values.isEmpty() ? "; and " + Words.count(more) + " more" : ""),
                hasOwnTimes ? terms.times().beside(presence.start(), meeting.start()) + until(presence) : "");
    }

    private String until(Meeting.Presence presence) {
        Moment end = presence.end();
        if (end == null) {
            return " onwards";
        }
        return presence.start().isBefore(end) ? " to " + terms.times().beside(end, presence.start()) : "";
    }

    private IntStream properties() {
        return IntStream.range(0, facts.shown().size());
    }

    /** Whether no listed tie has the property itself. */
    private static boolean isOfItems(Comparison comparison, int property) {
        return comparison.meetings().stream()
                .flatMap(meeting -> meeting.presences().stream())
                .flatMap(presence -> presence.ties().stream())
                .allMatch(tie -> tie.get(property) == null || tie.isOfItem(property));
    }

    private static Cell typed(ShownProperty property, String text) {
        return property.type() == ShownProperty.Type.NUMBER ? new Cell.Figure(text) : new Cell.Text(text);
    }

    private static String value(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Number number ? Words.exact(number) : Objects.toString(value, "");
    }
}
