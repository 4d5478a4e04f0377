package org.chordwise.spi.newton;

import java.util.Optional;
import java.util.ServiceLoader;
import org.chordwise.linalg.blas.Vector;

/** Makes sparse factorisations. The optional module that has one is found on the class path, as a service. */
public interface SparseFactorProvider {
    /** Whether the module has its libraries for this platform. */
    boolean runsHere();

    /**
     * Analyses a pattern that is in its order of elimination already. Its rows come in groups with the same pattern.
     *
     * @param firstRow the first row of each group, and last the number of rows
     * @param metStart where each group's list in {@code met} starts, and where the last ends
     * @param met the groups that each group has entries with: itself, then later ones, ascending
     * @param values where the lower triangle will stand, column by column. It stays the caller's
     */
    SparseFactorisation analyse(int[] firstRow, int[] metStart, int[] met, Vector values);

    /** The provider, if the system property {@code chordwise.cholmod} is true. Otherwise the core factors for itself. */
    static Optional<SparseFactorProvider> chosen() {
        return Boolean.getBoolean("chordwise.cholmod") ? find() : Optional.empty();
    }

    static Optional<SparseFactorProvider> find() {
        return ServiceLoader.load(SparseFactorProvider.class, SparseFactorProvider.class.getClassLoader())
                .findFirst()
                .filter(SparseFactorProvider::runsHere);
    }
}
