/**
 * Where ties come from. Enter by {@link spantruss.input.source.TieSource}. A <em>tie</em> is one piece of input, such
 * as a relationship, whose times have not been read yet. An <em>item</em> is a thing that nodes share.
 */
package spantruss.input.source;
