/**
 * Reads the times, ends and weights of ties, and decides what an unreadable one does to the call. Enter by {@link
 * spantruss.input.value.TimeValues} and {@link spantruss.input.value.WeightValues}.
 */
package spantruss.input.value;
