package org.chordwise.linalg.supernodal;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;

/**
 * A matrix whose inverse is sparse, X or Z: its entries on the pattern, and its factor T⁻ᵀ Diag(squares) T⁻¹. T is unit
 * lower triangular. For X the squares are the P's and T holds the L's; for Z they are the Q's and the H's.
 */
public record Factored(Vector values, Vector factor) {
    public static Factored allocate(Layout layout, Arena arena) {
        return new Factored(arena.vector(layout.size()), arena.vector(layout.size()));
    }
}
