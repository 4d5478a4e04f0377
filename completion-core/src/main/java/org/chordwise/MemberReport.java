package org.chordwise;

/**
 * What one member of a cluster did for a solve.
 *
 * @param work the operations that it counted for the Schur elements, or for the bundle method's products
 * @param columns the columns of dX that it computed, in all
 * @param schurBytes the most of the Schur complement and its factor that it held at once, messages included
 * @param sentBytes the bytes that it sent
 */
public record MemberReport(long work, long columns, long schurBytes, long sentBytes) {}
