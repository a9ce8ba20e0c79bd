package spantruss.report.facts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import spantruss.call.Call;
import spantruss.call.ExplainCall;
import spantruss.config.Key;
import spantruss.config.TieSelection;
import spantruss.input.Needs;
import spantruss.input.Scan;
import spantruss.job.Job;
import spantruss.job.RefusalException;
import spantruss.mining.occasion.Gatherings;
import spantruss.mining.significance.Circle;
import spantruss.mining.significance.Explainer;
import spantruss.mining.significance.Explanation;
import spantruss.server.EntityIds;

/** Reads the input as {@code explain} does, and gathers the facts of one report. */
public final class FactFinder {
    /** What one occasion of a given node takes while it is listed, sorted and counted. */
    private static final int BYTES_PER_OCCASION = 120;

    private final Request request;
    private final Job job;
    private final Scan scan;
    private final Explainer explainer;
    private final List<ShownProperty> shown;
    private final Namer names;
    private final OccasionContacts contacts;
    private final MeetingFinder meetings;

    /** The nodes that exist, by id. Outsiders join the given ones as they are found. */
    private final Map<Long, Node> nodes;

    private final Map<Long, String> nameOfNode = new HashMap<>();
    private final Map<Long, Pictures.Drawn> occasionsOfParty = new HashMap<>();

    private FactFinder(Request request, Map<Long, Node> given) {
        this.request = request;
        this.job = request.call().job();
        this.nodes = new HashMap<>(given);
        ShownValues values = new ShownValues(request.settings().show(), job);
        long[] ids = givenIds(id -> true);
        boolean hasItems = request.call().config().has(Key.THROUGH)
                || TieSelection.of(request.arguments().relType()).isItemMaps();
        GivenContacts kept = new GivenContacts(ids, hasItems, values, job);
        this.scan = ExplainCall.load(
                request.call(),
                request.arguments(),
                Needs.of(Needs.Part.OCCASIONS).and(Needs.Part.COPIES, true),
                kept);
        this.shown = values.finish(job);
        this.explainer = new Explainer(ids, true, scan.occasions(), scan.nodes(), job);
        this.names =
                new Namer(scan, List.copyOf(given.values()), request.settings().nameProperties());
        Gatherings gatherings = scan.occasions().areStays() ? new Gatherings(scan.occasions()) : null;
        this.contacts = new OccasionContacts(kept, scan, gatherings, job);
        this.meetings = new MeetingFinder(contacts, gatherings, names, request.settings(), job);
    }

    /** Only one reading is in memory at a time. */
    public static Facts find(Request request) {
        Call call = request.call();
        double level = ExplainCall.level(call);
        int mostOutsiders = ExplainCall.mostOutsiders(call);
        Namer.requireKnown(call.server().tx(), request.settings().nameProperties());
        Facts facts = call.job()
                .withTemporaryMemory(() -> new FactFinder(request, existing(request)).facts(level, mostOutsiders));
        call.job().charge(facts.bytes());
        boolean canBeTested = facts.given().stream()
                        .filter(party -> party.record().occasions() > 0)
                        .count()
                > 1;
        return canBeTested ? facts.with(Recheck.all(request, facts)) : facts;
    }

    private static Map<Long, Node> existing(Request request) {
        request.call().job().charge((long) Party.BYTES * request.given().length);
        Map<Long, Node> nodes = new TreeMap<>();
        for (long id : request.given()) {
            request.call().job().checkpoint(nodes.size());
            Optional.ofNullable(EntityIds.node(request.call().server().tx(), id))
                    .ifPresent(node -> nodes.put(id, node));
        }
        if (nodes.isEmpty()) {
            throw new RefusalException("All given nodes have been deleted. Give nodes that exist.");
        }
        return nodes;
    }

    private long[] givenIds(LongPredicate isWanted) {
        return Arrays.stream(request.given())
                .filter(nodes::containsKey)
                .filter(isWanted)
                .sorted()
                .toArray();
    }

    private Facts facts(double level, int mostOutsiders) {
        int deleted = request.given().length - nodes.size();
        List<Circle> circles = explainer.circles(level);
        List<Explanation> explanations = circles.isEmpty()
                ? List.of(explainer.explain(givenIds(id -> true), 0))
                : explain(circles, mostOutsiders);
        job.begin("gathering the evidence", explanations.size());
        name(explanations);
        List<Comparison> comparisons = IntStream.range(0, explanations.size())
                .mapToObj(i -> comparison(explanations.get(i), circles.isEmpty() ? 0 : i + 1))
                .toList();
        List<Pictures.Drawn> drawn = Comparison.given(comparisons).stream()
                .limit(Pictures.MOST_PARTIES)
                .map(party -> requireNonNull(occasionsOfParty.get(party.id())))
                .toList();
        return new Facts(
                Source.of(scan, names, contacts.visitsRepeat(), !circles.isEmpty()),
                comparisons,
                explainer.test(givenIds(id -> true)).pValue(),
                level,
                deleted,
                shown,
                Pictures.of(drawn, scan, explainer, job),
                List.of());
    }

    private List<Explanation> explain(List<Circle> circles, int mostOutsiders) {
        BitSet confirmed = new BitSet();
        circles.forEach(circle -> Arrays.stream(circle.places()).forEach(confirmed::set));
        long[] apart = givenIds(id -> explainer.placeOf(id) < 0 || !confirmed.get(explainer.placeOf(id)));
        int[] closest = explainer.closest(circles, apart);
        return IntStream.range(0, circles.size())
                .mapToObj(circle -> explainer.explain(
                        circles.get(circle),
                        IntStream.range(0, apart.length)
                                .filter(i -> closest[i] == circle)
                                .mapToLong(i -> apart[i])
                                .toArray(),
                        mostOutsiders))
                .toList();
    }

    /** Namesakes get their numbers too, so that what is said of one is not taken to be about the other. */
    private void name(List<Explanation> explanations) {
        explanations.stream().flatMap(one -> one.outsiders().stream()).forEach(line -> {
            job.charge(Party.BYTES);
            nodes.computeIfAbsent(
                    line.nodeId(), id -> EntityIds.node(request.call().server().tx(), id));
        });
        Map<String, Integer> bearers = new HashMap<>();
        nodes.forEach((id, node) -> {
            job.checkpoint(nameOfNode.size());
            String name = names.ofNode(node);
            nameOfNode.put(id, name);
            bearers.merge(name, 1, Integer::sum);
        });
        nameOfNode.replaceAll(
                (id, name) -> bearers.getOrDefault(name, 0) > 1 ? name + " (" + Namer.number(id) + ")" : name);
    }

    /** {@code circle} is its number, or 0 if the members are no circle. */
    private Comparison comparison(Explanation explanation, int circle) {
        List<Party> members = byName(explanation.members(), line -> givenParty(line, explanation, circle));
        MeetingFinder.Found found = meetings.among(
                members,
                explanation.members().stream()
                        .flatMapToInt(line -> Arrays.stream(explanation.occasionsOf(line, 1)))
                        .toArray());
        job.advance(1);
        return new Comparison(
                circle > 0,
                explanation.outcome(),
                members,
                byName(explanation.apart(), line -> givenParty(line, explanation, 0)),
                byName(explanation.outsiders(), line -> party(line, 0, List.of(), List.of())),
                found.first(),
                found.count());
    }

    private List<Party> byName(List<Explanation.Line> lines, Function<Explanation.Line, Party> party) {
        return lines.stream()
                .filter(line -> nodes.containsKey(line.nodeId()))
                .map(party)
                .sorted(job.stoppable(Party.BY_NAME))
                .toList();
    }

    private Party givenParty(Explanation.Line line, Explanation explanation, int circle) {
        job.charge((long) BYTES_PER_OCCASION * line.record().occasions());
        int[] all = explanation.occasionsOf(line, 0);
        int[] together = explanation.occasionsOf(line, line.record().company());
        contacts.add(line.nodeId(), all);
        Party party = party(
                line,
                circle,
                contacts.summaries(Arrays.stream(together), shown),
                contacts.summaries(Arrays.stream(all).filter(one -> Arrays.binarySearch(together, one) < 0), shown));
        occasionsOfParty.put(party.id(), new Pictures.Drawn(party, all, together));
        return party;
    }

    private Party party(Explanation.Line line, int circle, List<Summary> together, List<Summary> apart) {
        return new Party(
                line.nodeId(),
                requireNonNull(nodes.get(line.nodeId())).getElementId(),
                requireNonNull(nameOfNode.get(line.nodeId())),
                circle,
                line.record(),
                line.pValue(),
                together,
                apart);
    }
}
