package org.chordwise.internal.supernodal;

import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blas.Vector;

/** A matrix whose inverse is sparse, X or Z: its entries on the pattern, and its factor T⁻ᵀ Diag(squares) T⁻¹. */
public record Factored(Vector values, Vector factor) {
    public static Factored allocate(Layout layout, Arena arena) {
        return new Factored(arena.vector(layout.size()), arena.vector(layout.size()));
    }
}
