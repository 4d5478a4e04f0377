package org.chordwise.cholmod;

import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.plan.SchurPattern;
import org.chordwise.internal.schur.SchurSystem;
import org.chordwise.internal.schur.SparseSchurProvider;
import org.chordwise.natives.Natives;

/** The service through which the core finds this module. It is not for users to call. */
public final class CholmodProvider implements SparseSchurProvider {
    @Override
    public SchurSystem create(List<Block> blocks, SchurPattern pattern, int threads) {
        return new SparseSchur(blocks, pattern, threads);
    }

    @Override
    public boolean runsHere() {
        return Natives.isBundled(CholmodPreset.class);
    }
}
