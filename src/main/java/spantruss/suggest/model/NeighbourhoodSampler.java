package spantruss.suggest.model;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import spantruss.job.Job;

/**
 * Gathers the ties of a few members, and the ties of the members that those are most often tied to. A random sample of
 * the ties of a large graph has hardly any triangle, whereas this sample keeps the triangles around the chosen members.
 */
final class NeighbourhoodSampler {
    private static final int PARTNERS = 10;
    private static final int ITEMS_ASKED = 30;

    /**
     * One member may add about {@code budget / PARTS} ties at most, so that a very busy member does not use up the
     * budget.
     */
    private static final int PARTS = 6;

    private final Model model;
    private final int budget;
    private final Job job;
    private final Set<Node> visited = new HashSet<>();
    private final Set<Relationship> followed = new HashSet<>();
    private final GatheredTies gathered;

    private NeighbourhoodSampler(Model model, int budget, Job job) {
        this.model = model;
        this.budget = budget;
        this.job = job;
        this.gathered = new GatheredTies(model, job);
    }

    /**
     * About {@code budget} ties. They include those of the {@link Model#sampledRelationships}, so that their times are spread over the
     * whole period of the data.
     */
    static List<SampledTie> gather(Model model, int budget, Job job) {
        NeighbourhoodSampler sampler = new NeighbourhoodSampler(model, budget, job);
        sampler.follow(model.sampledRelationships(), budget);
        Iterator<Node> seeds = sampler.gathered.list().stream()
                .map(SampledTie::member)
                .distinct()
                .toList()
                .iterator();
        while (seeds.hasNext() && sampler.gathered.count() < budget) {
            Node seed = seeds.next();
            sampler.partners(seed, sampler.visit(seed)).forEach(sampler::visit);
        }
        return sampler.gathered.list();
    }

    /** Gathers the ties of these relationships, until it has added about {@code most}. */
    private void follow(List<Relationship> relationships, int most) {
        int limit = gathered.count() + most;
        for (Relationship relationship : relationships) {
            if (gathered.count() < limit && followed.add(relationship)) {
                gathered.addTiesOf(relationship);
            }
        }
    }

    /** Gathers the ties of this member, and returns those that had not been gathered before. */
    private List<SampledTie> visit(Node member) {
        job.checkpoint();
        List<SampledTie> ties = gathered.list();
        int before = ties.size();
        if (visited.add(member) && gathered.count() < budget) {
            int most = budget / PARTS;
            follow(LiveGraph.relationships(member, most, Direction.BOTH, model.relationshipTypes()), most);
        }
        return List.copyOf(ties.subList(before, ties.size()));
    }

    private List<Node> partners(Node seed, List<SampledTie> ties) {
        Stream<Node> others = model.hasItems()
                ? ties.stream().limit(ITEMS_ASKED).flatMap(tie -> model.membersAt(tie.other(), 2 * PARTNERS).stream())
                : ties.stream().flatMap(tie -> Stream.of(tie.member(), tie.other()));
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
}
