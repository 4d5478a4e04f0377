package org.chordwise.internal.schur;

import org.chordwise.internal.blocks.Block;
import java.util.List;
import java.util.Optional;
import org.chordwise.internal.plan.SchurPattern;
import java.util.ServiceLoader;
/** Makes sparse Schur systems. The optional module that has one is found on the class path. */
public interface SparseSchurProvider {
    /** Takes blocks whose Schur rows are numbered as the pattern's. */
    SchurSystem create(List<Block> blocks, SchurPattern pattern, int threads);

    static Optional<SparseSchurProvider> find() {
        return ServiceLoader.load(SparseSchurProvider.class, SparseSchurProvider.class.getClassLoader()).findFirst();
    }
}
