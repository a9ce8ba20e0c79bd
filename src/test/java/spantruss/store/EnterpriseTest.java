package spantruss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.schema.ConstraintDefinition;
import org.neo4j.graphdb.schema.Schema;
import org.neo4j.internal.schema.ConstraintDescriptor;
import org.neo4j.kernel.impl.coreapi.schema.InternalSchemaActions;
import spantruss.input.source.RelationshipScan;
import spantruss.store.format.Constraints;
import spantruss.support.Database;
import spantruss.support.FakeHost;
import spantruss.support.Kind;
import spantruss.support.Role;

/** What Enterprise adds, emulated on Community. */
class EnterpriseTest {
    private static final String WRITE = "CALL spantruss.communities.write('E', 'time', 1, {writeProperty: 'p'})";

    private static final String DROP = "CALL spantruss.drop('p')";

    private final Database db = Database.empty();

    @BeforeEach
    void create() {
        db.clique(0, 4, 1);
        db.run("MATCH (n:N {id: 0}) SET n:Secret");
    }

    private void assertRefused(Role role, String call, String reason) {
        List<String> before = db.dump();
        assertThatThrownBy(() -> role.run(call)).hasMessageContainingAll("your role cannot see", reason);
        assertThat(db.dump()).isEqualTo(before);
    }

    @Test
    void aValueThatTheRoleCannotReadIsNotOverwritten() {
        db.clique(0, 4, 2);
        db.run("MATCH (n:N {id: 1})-[r]->(:N {id: 2}) SET r.p = 'mine', n.p = 'mine'");

        assertRefused(new Role(db, "", "", "p"), WRITE, "the property 'p' that the relationship");
        db.pair(1, 2, 1, 2);
        Kind.markingNodes()
                .forEach(kind ->
                        assertRefused(new Role(db, "", "", "p"), kind.write(1, ""), "the property 'p' that the node"));
    }

    @Test
    void aRoleThatHidesAPartOfAResultCannotChangeIt() {
        db.run(WRITE);

        for (String call : List.of(WRITE, DROP)) {
            assertRefused(new Role(db, "SpanTruss", "", ""), call, "0 of the 1 SpanTruss nodes");
            assertRefused(new Role(db, "SpanTrussResult", "", ""), call, "its SpanTrussResult node");
            assertRefused(new Role(db, "", "", "pK"), call, "the property 'pK'");
        }
        assertRefused(new Role(db, "", "E", ""), DROP, "the type 'E'");
        assertRefused(new Role(db, "Secret", "", ""), DROP, "3 of its 6 memberships");

        Kind.markingNodes().forEach(kind -> {
            kind.meet(db, 0, 4, 2);
            db.run(kind.write(1, ""));
            assertRefused(
                    new Role(db, "Secret", "", ""),
                    DROP,
                    (kind.size(4) - 1) + " of its " + kind.size(4) + " memberships");
        });
    }

    @Test
    void aRoleThatHidesAPartOfTheHistoryCannotChangeIt() {
        db.run(Kind.GROUPS.write(1, HistoryTest.KEEP));

        for (String call : List.of(Kind.GROUPS.write(1, ""), DROP)) {
            assertRefused(new Role(db, "", "", "joinedAt"), call, "the property 'joinedAt'");
            assertRefused(new Role(db, "", "HAD_MEMBER", ""), call, "the type 'HAD_MEMBER'");
        }
    }

    // Community cannot make the constraints of a graph type, so Neo4j's own class for one is put before the others.
    @Test
    void aConstraintWithoutPropertiesIsPassedOver() throws ReflectiveOperationException {
        Constructor<?> labelExistence = Class.forName(
                        "org.neo4j.kernel.impl.coreapi.schema.NodeLabelExistenceConstraintDefinition")
                .getDeclaredConstructors()[0];
        labelExistence.setAccessible(true);
        ConstraintDefinition ofGraphType = (ConstraintDefinition) labelExistence.newInstance(
                answering(InternalSchemaActions.class, null),
                answering(ConstraintDescriptor.class, null),
                Label.label("A"),
                Label.label("B"));
        assertThatThrownBy(ofGraphType::getPropertyKeys).hasMessageContaining("not associated with properties");

        try (Transaction tx = db.begin()) {
            ConstraintDefinition unique = tx.schema()
                    .constraintFor(Label.label("Own"))
                    .assertPropertyIsUnique("key")
                    .create();
            Schema schema = answering(Schema.class, List.of(ofGraphType, unique));

            assertThat(Constraints.of(answering(Transaction.class, schema)).all())
                    .hasSize(1);
        }
    }

    private static <T> T answering(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getReturnType() == boolean.class ? true : answer));
    }

    @Test
    void deletedDataIsNotTakenForHiddenData() {
        db.run("CREATE (:Unrelated)");
        Role role = new Role(db, "Unrelated", "", "");
        role.run(WRITE);
        db.run("MATCH (n:N {id: 3}) DETACH DELETE n");

        assertThat(role.run(WRITE).get(0)).containsEntry("trussCount", 1L);
        assertThat(role.run(DROP).get(0)).containsEntry("relationshipsUpdated", 3L);
    }

    @Test
    void aLongScanNeedsNoCypherWhichTheParallelRuntimeRefuses() {
        db.clique(10, 100, LongStream.range(0, 14).toArray());
        AtomicInteger read = new AtomicInteger();

        try (Transaction real = db.begin()) {
            Transaction parallel = (Transaction) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Transaction.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("execute")) {
                            throw new UnsupportedOperationException();
                        }
                        return method.invoke(real, arguments);
                    });
            RelationshipScan.ofTypes(parallel, Set.of("E"), FakeHost.job(1))
                    .forEach("loading", unused -> read.incrementAndGet());
        }

        assertThat(read).hasValue(6 + 4950 * 14);
    }
}
