package org.chordwise.cholmod;

import org.chordwise.linalg.blas.Vector;
import org.chordwise.natives.Natives;
import org.chordwise.spi.newton.SparseFactorProvider;
import org.chordwise.spi.newton.SparseFactorisation;

/** The service through which the core finds this module. It is not for users to call. */
public final class CholmodProvider implements SparseFactorProvider {
    @Override
    public SparseFactorisation analyse(int[] firstRow, int[] metStart, int[] met, Vector values) {
        return new CholmodFactorisation(firstRow, metStart, met, values);
    }

    @Override
    public boolean runsHere() {
        return Natives.isBundled(CholmodPreset.class);
    }
}
