package spantruss.rows;

import org.neo4j.procedure.Description;

/** What dropping a result removed. */
public record DropRow(
        @Description(ColumnHelp.NAME) String name,

        @Description("Whether there was a result of that name.")
        boolean dropped,

        @Description(ColumnHelp.TRUSSES_REMOVED) long trussesRemoved,
        @Description(ColumnHelp.RELATIONSHIPS_UPDATED) long relationshipsUpdated,
        @Description(ColumnHelp.NODES_UPDATED) long nodesUpdated,

        @Description("How many stored nodes were retired instead of deleted, because they hold users' data.")
        long nodesKept,

        @Description("How many links to members stay, because they hold users' data.")
        long linksKept) {}
