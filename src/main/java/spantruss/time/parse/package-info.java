/**
 * Reads values and spellings as moments, and never guesses. Enter by {@link spantruss.time.parse.TimeReader}.
 */
package spantruss.time.parse;
