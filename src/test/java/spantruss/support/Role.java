package spantruss.support;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.token.TokenHolders;
import spantruss.config.Refusals;

/** Stands in for a role of Enterprise: the kernel enforces what it denies, just as it would there. */
public record Role(Database db, String hiddenLabel, String hiddenType, String hiddenKey) {
    public List<Map<String, Object>> run(String query) {
        TokenHolders tokens = db.dependency(TokenHolders.class);
        int label = tokens.labelTokens().getIdByName(hiddenLabel);
        int type = tokens.relationshipTypeTokens().getIdByName(hiddenType);
        int key = tokens.propertyKeyTokens().getIdByName(hiddenKey);
        AccessMode mode = (AccessMode) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {AccessMode.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "allowsTraverseAllLabels", "allowsTraverseAllNodesWithLabel" -> label < 0;
                    case "disallowsTraverseLabel" -> label >= 0 && names(arguments, label);
                    case "allowsTraverseNode" -> label < 0 || !names(arguments, label);
                    case "allowsTraverseAllRelTypes" -> type < 0;
                    case "disallowsTraverseRelType" -> type >= 0 && names(arguments, type);
                    case "allowsTraverseRelType" -> type < 0 || !names(arguments, type);
                    case "allowsReadPropertyAllLabels",
                            "allowsReadPropertyAllRelTypes",
                            "allowsReadNodeProperty",
                            "allowsReadNodeProperties",
                            "allowsReadRelationshipProperty",
                            "allowsSeePropertyKeyToken" -> key < 0 || !names(arguments, key);
                    case "hasApplicableTraverseAllowPropertyRules" -> false;
                    case "shouldBoostProcedure" -> PermissionState.NOT_GRANTED;
                    default -> method.invoke(AccessMode.Static.FULL, arguments);
                });
        LoginContext login = new SecurityContext(
                AuthSubject.ANONYMOUS,
                mode,
                ClientConnectionInfo.EMBEDDED_CONNECTION,
                db.service().databaseName());
        try (Transaction tx =
                ((GraphDatabaseAPI) db.service()).beginTransaction(KernelTransaction.Type.EXPLICIT, login)) {
            List<Map<String, Object>> rows = Database.rows(tx, query, Map.of());
            tx.commit();
            return rows;
        }
    }

    private static boolean names(Object[] arguments, int token) {
        return Arrays.stream(arguments)
                .filter(Objects::nonNull)
                .flatMap(argument -> Refusals.entries(argument).stream())
                .anyMatch(Integer.valueOf(token)::equals);
    }
}
