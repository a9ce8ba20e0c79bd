package spantruss.mining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import spantruss.graph.EdgeRules;
import spantruss.graph.IdOrder;
import spantruss.graph.Kinds;
import spantruss.graph.collect.ContactCollector;
import spantruss.graph.collect.Contacts;
import spantruss.graph.collect.SharedItems;
import spantruss.job.Job;
import spantruss.job.MemoryRefusedException;
import spantruss.mining.share.Shares;
import spantruss.mining.team.TeamMiner;
import spantruss.peeling.Trusses;
import spantruss.support.FakeHost;

class CrowdForecastTest {
    @Test
    void pairsThatCannotFitAreRefusedBeforeMostAreLookedAt() {
        FakeHost host = new FakeHost().limitedTo(400_000_000);
        Job job = new Job(host, 2);
        EdgeRules rules = new EdgeRules(0, null, false, true, EdgeRules.ANY_GROUP_SIZE);
        ContactCollector collector = new ContactCollector(rules, false, false, job);
        for (int visit = 0; visit < 2 * 16_000; visit++) {
            int node = visit / 2;
            collector.add(0, node, node % 2, 2L * (visit % 2), 2L * (visit % 2), 0, 1);
        }
        Contacts visits = collector.finish(2);
        Shares shares = Shares.ofItems(
                SharedItems.of(visits, Kinds.NONE).stays().walkUpTo(2),
                visits.items(),
                visits.itemWeights(),
                8000,
                new Shares.Setting(new IdOrder(visits.nodes(), job), Kinds.NONE, rules, 2, OptionalInt.empty(), job));

        assertThatThrownBy(() -> new TeamMiner(0, Trusses.INSTANCE, job).mine(shares))
                .isInstanceOf(MemoryRefusedException.class);
        assertThat(host.reports()).last().asString().startsWith("sampling pairs");
        assertThat(host.peak()).isLessThan(50_000_000);
    }
}
