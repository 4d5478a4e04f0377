package org.chordwise.modelling.internal.cones;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;

/** That every entry of a matrix is 0, or at least 0. Those that hold in any case are left out, since they would only cost an interior. */
public final class Entrywise {
    public final Membership membership;
    private final Distinct entries;

    private Entrywise(Membership.Cone cone, Distinct entries) {
        this.entries = entries;
        membership = new Membership(cone, entries.vector());
    }

    public static Entrywise zero(Affine matrix) {
        Scope.requireAffine(matrix.sparse(), "An equation");
        return new Entrywise(Membership.Cone.ZERO, new Distinct(matrix.sparse(), true, entry -> true));
    }

    public static Entrywise nonnegative(Affine matrix) {
        Sparse sparse = matrix.sparse();
        Epigraphs.requireSign(sparse, -1, "The inequality is not convex: it keeps ", " from being small");
        return new Entrywise(
                Membership.Cone.NONNEGATIVE, new Distinct(sparse, false, entry -> !holdsAlways(sparse, entry)));
    }

    private static boolean holdsAlways(Sparse matrix, long entry) {
        for (int t = 0; t < matrix.terms(entry); t++) {
            long key = matrix.key(entry, t);
            if (matrix.coefficient(entry, t) < 0
                    || (key != Sparse.CONSTANT
                            && !Objects.requireNonNull(matrix.scope)
                                    .variableOf(key)
                                    .isOnSemidefiniteDiagonal(key))) {
                return false;
            }
        }
        return true;
    }

    /** Gives each entry of the matrix its part of the membership's multiplier. */
    public void spread(IntToDoubleFunction multipliers, Distinct.Sink sink) {
        entries.spread(multipliers, sink);
    }
}
