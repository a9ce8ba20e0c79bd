package spantruss.graph;

/** The contact that a {@link ContactWalk} is at. Nodes and items are given by their numbers in the graph, and windows by their ranks. */
public final class Contact {
    public int node;

    /** The second node, or the item. */
    public int other;

    public int first;
    public int last;
    public double weight = 1;

    /** The contact's kind as seen from each of its sides. They differ only for a meeting, which is two visits. */
    public int kind;

    public int otherKind;
}
