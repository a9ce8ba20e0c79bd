package spantruss.server;

import org.neo4j.internal.kernel.api.security.SecurityContext;

/** What the caller's role may see, which Neo4j offers through an undocumented interface. Only Enterprise hides anything. */
public record CallersRole(SecurityContext security) {
    /** False also in a release that no longer answers this way. */
    public boolean hidesSomeOfTheGraph() {
        try {
            return !security.mode().allowsTraverseAllLabels()
                    || !security.mode().allowsTraverseAllRelTypes();
        } catch (LinkageError changedInThisRelease) {
            return false;
        }
    }
}
