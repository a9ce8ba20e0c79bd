package spantruss.rows;

import org.neo4j.procedure.Description;

/** What dropping a result removed. */
public record DropRow(
        @Description(Columns.NAME) String name,

        @Description("Whether there was a result of that name.")
        boolean dropped,

        @Description(Columns.TRUSSES_REMOVED) long trussesRemoved,
        @Description(Columns.RELATIONSHIPS_UPDATED) long relationshipsUpdated) {}
