package spantruss.peeling;

/** What the degrees of a graph say about it. */
final class Degrees {
    private Degrees() {}

    /** The greatest d such that more than d nodes have at least degree d, as those of a d-core must. */
    static int coreLimit(int[] degree) {
        int[] withDegree = new int[degree.length + 1];
        for (int d : degree) {
            withDegree[d]++;
        }
        int atLeast = 0;
        for (int d = degree.length; d > 0; d--) {
            atLeast += withDegree[d];
            if (atLeast > d) {
                return d;
            }
        }
        return 0;
    }
}
