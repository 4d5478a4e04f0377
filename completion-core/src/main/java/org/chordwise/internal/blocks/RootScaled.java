package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;

/**
 * A block that holds whole Cholesky factors X = R Rᵀ and Y = S Sᵀ. With G_k = Rᵀ Fk S⁻ᵀ, the Schur complement is
 * B_ij = G_i • G_j, and X Fk Z = R G_k S⁻¹.
 */
public interface RootScaled {
    /** Sets G for one part of the block's table. It has the length of the block's layout. */
    void scale(int part, Vector g, Arena scratch);

    /** Sets s = sym(R W S⁻¹). */
    void unscale(Vector w, Vector s, Arena scratch);
}
