package spantruss.rows;

import org.neo4j.procedure.Description;

/** The heap that a call would need. */
public record EstimateRow(
        @Description(ColumnHelp.RELATIONSHIP_COUNT) long relationshipCount,

        @Description("The least heap that spantruss.maximal.stats would need, in bytes.")
        long bytesMin,

        @Description("The most heap that it is expected to need, in bytes.")
        long bytesMax,

        @Description("The same range for people to read, and what yielding relationships raises it to.")
        String requiredMemory) {}
