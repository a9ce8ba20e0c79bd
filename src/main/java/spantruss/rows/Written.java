package spantruss.rows;

/** What a write changed, and how long it took. */
public record Written(long millis, long added, long removed, long relationshipsUpdated, long nodesUpdated) {}
