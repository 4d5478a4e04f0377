package org.chordwise.internal.schur;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.plan.SchurPattern;

/** Makes sparse Schur systems. The optional module that has one is found on the class path. */
public interface SparseSchurProvider {
    /** Takes blocks whose Schur rows are numbered as the pattern's. */
    SchurSystem create(List<Block> blocks, SchurPattern pattern, int threads);

    /** Whether the module has its libraries for this platform. */
    boolean runsHere();

    static Optional<SparseSchurProvider> find() {
        return ServiceLoader.load(SparseSchurProvider.class, SparseSchurProvider.class.getClassLoader())
                .findFirst()
                .filter(SparseSchurProvider::runsHere);
    }
}
