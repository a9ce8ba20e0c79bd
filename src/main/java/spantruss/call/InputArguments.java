package spantruss.call;

import org.jspecify.annotations.Nullable;

/** The three arguments that every mining procedure begins with, as Cypher gave them. */
public record InputArguments(
        @Nullable Object relType,
        @Nullable String timeProp,
        @Nullable Object window) {}
