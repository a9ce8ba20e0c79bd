package spantruss.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import spantruss.config.CypherText;
import spantruss.config.Refusals;
import spantruss.server.EntityIds;
import spantruss.suggest.model.DatabaseSample;
import spantruss.suggest.model.SampledTie;
import spantruss.suggest.property.PropertyName;
import spantruss.suggest.property.PropertySample;
import spantruss.suggest.property.Proportion;

/**
 * A property of few values that sets most of a trial's teams apart, as the hospital does for doctors who share
 * patients. It may be all that there is to these teams.
 *
 * @param teams how many teams it sets apart
 * @param teamsAsked how many were looked at
 */
record SharedTrait(String property, Holder holder, int teams, int teamsAsked) {
    private static final int MOST_TEAMS_ASKED = 40;
    private static final int ASKED_OF_A_TEAM = 30;
    private static final int ASKED_OF_ALL = 400;

    /** A property has few values if, on average, at least this many have each. */
    private static final int LEAST_PER_VALUE = 3;

    /** A value that more than this share of all have sets no one apart. */
    private static final double USUAL = 2.0 / 3;

    /** The three members of one team may well agree by chance, so the agreement must be less likely than this. */
    private static final double CHANCE = 0.001;

    /** What has the property. */
    enum Holder {
        MEMBERS("members"),
        ITEMS("items"),
        TIES("ties");

        private final String word;

        Holder(String word) {
            this.word = word;
        }

        private List<? extends Entity> of(List<SampledTie> ties, boolean hasItems, int most) {
            Stream<? extends Entity> all = switch (this) {
                case MEMBERS ->
                    ties.stream()
                            .flatMap(tie -> hasItems ? Stream.of(tie.member()) : Stream.of(tie.member(), tie.other()));
                case ITEMS -> ties.stream().filter(tie -> hasItems).map(SampledTie::other);
                case TIES -> ties.stream().map(SampledTie::relationship).filter(Objects::nonNull);
            };
            return Proportion.spread(all.distinct().toList(), most);
        }
    }

    /** The property that sets the most teams apart, of those that stand out from luck. */
    static Optional<SharedTrait> of(ModelTrial trial, DatabaseSample database) {
        if (!trial.teams().standOut()) {
            return Optional.empty();
        }
        boolean hasItems = trial.model().hasItems();
        List<SampledTie> ties = trial.sample().ties();
        Map<Long, List<SampledTie>> byMember =
                ties.stream().collect(Collectors.groupingBy(tie -> EntityIds.of(tie.member())));
        List<List<SampledTie>> teams = Proportion.spread(trial.teams().standingOut(), MOST_TEAMS_ASKED).stream()
                .map(team -> tiesWithin(team, byMember, hasItems))
                .toList();
        List<SharedTrait> traits = new ArrayList<>();
        for (Holder holder : Holder.values()) {
            PropertySample all = database.properties(holder.of(ties, hasItems, ASKED_OF_ALL));
            List<PropertySample> ofTeams = teams.stream()
                    .map(team -> database.properties(holder.of(team, hasItems, ASKED_OF_A_TEAM)))
                    .toList();
            all.names().stream()
                    .filter(name -> !name.equals(trial.model().time().property())
                            && !PropertyName.of(name).meansTime())
                    .forEach(name ->
                            traits.add(new SharedTrait(name, holder, setApart(name, all, ofTeams), teams.size())));
        }
        return traits.stream()
                .filter(trait -> 2 * trait.teams > trait.teamsAsked)
                .max(Comparator.comparingInt(SharedTrait::teams));
    }

    /** The ties between two members of a team, or those to the items that several of them share. */
    private static List<SampledTie> tiesWithin(Set<Long> team, Map<Long, List<SampledTie>> byMember, boolean hasItems) {
        List<SampledTie> ties = team.stream()
                .sorted()
                .flatMap(member -> byMember.getOrDefault(member, List.of()).stream())
                .toList();
        if (!hasItems) {
            return ties.stream()
                    .filter(tie -> team.contains(EntityIds.of(tie.other())))
                    .toList();
        }
        Map<Node, Set<Node>> membersAt = ties.stream()
                .collect(Collectors.groupingBy(
                        SampledTie::other, Collectors.mapping(SampledTie::member, Collectors.toSet())));
        return ties.stream()
                .filter(tie -> membersAt.getOrDefault(tie.other(), Set.of()).size() > 1)
                .toList();
    }

    /** How many teams have one unusual value nearly throughout; 0 if the values are many, or chance could do that. */
    private static int setApart(String name, PropertySample all, List<PropertySample> teams) {
        Map<Object, Long> overall = counts(name, all);
        if (LEAST_PER_VALUE * overall.size() > all.rows().size()) {
            return 0;
        }
        int apart = 0;
        double chance = 1;
        for (PropertySample team : teams) {
            for (Map.Entry<Object, Long> value : counts(name, team).entrySet()) {
                double share = (double) overall.getOrDefault(value.getKey(), 1L)
                        / all.rows().size();
                if (10 * value.getValue() >= 9L * team.rows().size() && share <= USUAL) {
                    apart++;
                    chance *= Math.pow(share, value.getValue() - 1.0);
                }
            }
        }
        return chance < CHANCE ? apart : 0;
    }

    private static Map<Object, Long> counts(String name, PropertySample sample) {
        return sample.rows().stream()
                .map(row -> row.get(name))
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    String advice() {
        return (teamsAsked == 1 ? "In the team that stands out" : "In most teams that stand out") + ", the "
                + holder.word
                + " have the same " + Refusals.show(property)
                + ". If that is an innocent reason to meet, add controlFor: "
                + CypherText.literal(property) + ".";
    }
}
