package spantruss.mining.share;

/**
 * The partners of one node in one window, which {@link Partners} can read.
 *
 * @param from where the list begins in the index of {@link Partners}; no other list begins there
 * @param size how many partners it has. With items, one that shares several counts several times.
 */
public record PartnerList(int node, int window, int from, int to, long size) {}
