package spantruss.graph;

import spantruss.arrays.Pairs;

/**
 * The values of {@code controlFor}, as small numbers. A contact has a kind, made of the values on its tie and its item,
 * and so has each node. The kind of one <em>end</em> of a contact is the two together.
 */
public final class Kinds {
    /** For a call without {@code controlFor}, in which everything is of the kind 0. */
    public static final Kinds NONE = new Kinds(new int[1], new int[0]);

    private final int[] rankOfKind;
    private final int[] ofNode;

    /**
     * Takes the kinds that a call read.
     *
     * @param rankOfKind for each kind of contact, its position when their values are put in Cypher's order
     * @param ofNode the kind of each node, by its place in the {@link IdOrder}
     */
    public Kinds(int[] rankOfKind, int[] ofNode) {
        this.rankOfKind = rankOfKind;
        this.ofNode = ofNode;
    }

    public boolean areUsed() {
        return this != NONE;
    }

    /** The kind of a node's end of a contact. The node is given by its place in the {@link IdOrder}. */
    public long ofEnd(int contactKind, int node) {
        return areUsed() ? Pairs.of(contactKind, ofNode[node]) : 0;
    }

    /** Compares two kinds of contact by Cypher's order of their values. */
    public int compare(int kind, int other) {
        return Integer.compare(rankOfKind[kind], rankOfKind[other]);
    }

    public int first(int kind, int other) {
        return compare(kind, other) <= 0 ? kind : other;
    }

    /** Of two pairs of kinds, the first in order. The low half, which belongs to the node with the lower id, decides first. */
    public long firstPair(long kinds, long others) {
        int low = compare(Pairs.low(kinds), Pairs.low(others));
        return (low == 0 ? compare(Pairs.high(kinds), Pairs.high(others)) : low) <= 0 ? kinds : others;
    }
}
