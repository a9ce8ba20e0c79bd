package spantruss.report.facts;

/**
 * What some values of a property come to.
 *
 * @param figure the median of numbers, or the share of booleans that are true; NaN if there is none
 */
public record Summary(int count, double figure) {}
