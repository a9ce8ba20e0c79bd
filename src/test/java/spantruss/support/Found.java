package spantruss.support;

import java.util.Set;

/** A truss or community with its edges; {@code first} and {@code last} are window numbers. */
public record Found(int k, long first, long last, Set<Edge> edges) {
    public boolean reaches(int minK, long minWindows) {
        return k >= minK && last - first + 1 >= minWindows;
    }
}
