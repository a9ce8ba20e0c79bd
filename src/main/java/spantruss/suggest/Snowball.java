package spantruss.suggest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import spantruss.job.Job;

/** Gathers all ties of a few nodes and of their closest partners. Unlike an even sample, that keeps triangles whole. */
final class Snowball {
    private static final int PARTNERS = 10;
    private static final int ITEMS_ASKED = 30;

    private final Model model;
    private final int budget;
    private final Job job;
    private final Set<Node> visited = new HashSet<>();
    private final List<Relationship> gathered = new ArrayList<>();

    private Snowball(Model model, int budget, Job job) {
        this.model = model;
        this.budget = budget;
        this.job = job;
    }

    /** About so many relationships. The even sample is among them, so that they span the whole period. */
    static List<Relationship> of(Model model, int budget, Job job) {
        job.charge(100L * budget);
        Snowball ball = new Snowball(model, budget, job);
        model.types().forEach(type -> ball.gathered.addAll(type.relationships()));
        Iterator<Node> seeds = model.sampledNodes(false).iterator();
        while (seeds.hasNext() && ball.gathered.size() < budget) {
            Node seed = seeds.next();
            ball.partners(seed, ball.visit(seed)).forEach(ball::visit);
        }
        return ball.gathered;
    }

    private List<Relationship> visit(Node node) {
        List<Relationship> own =
                visited.add(node) && gathered.size() < budget ? relationships(node, budget / 6) : List.of();
        gathered.addAll(own);
        return own;
    }

    private List<Node> partners(Node seed, List<Relationship> ties) {
        Stream<Node> others = ties.stream().map(tie -> tie.getOtherNode(seed));
        if (!model.through().isEmpty()) {
            others = others.filter(model::isItem)
                    .limit(ITEMS_ASKED)
                    .flatMap(item -> relationships(item, 2 * PARTNERS).stream().map(tie -> tie.getOtherNode(item)));
        }
        return others
                .filter(other -> !other.equals(seed))
                .collect(Collectors.groupingBy(other -> other, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Node, Long>comparingByValue().reversed())
                .limit(PARTNERS)
                .map(Map.Entry::getKey)
                .toList();
    }

    private List<Relationship> relationships(Node node, int most) {
        job.checkpoint();
        try (ResourceIterable<Relationship> all = node.getRelationships(model.relationshipTypes())) {
            return all.stream().limit(most).toList();
        }
    }
}
