/**
 * Primitive containers and a sort, written by hand because they charge their memory before allocating it and can be
 * stopped. Anything small uses fastutil instead. Enter by {@link spantruss.arrays.RecordList} or {@link
 * spantruss.arrays.IdBag}.
 */
package spantruss.arrays;
