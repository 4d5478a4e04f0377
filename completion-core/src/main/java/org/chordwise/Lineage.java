package org.chordwise;

import org.chordwise.spi.model.BlockData;
import org.jspecify.annotations.Nullable;

/**
 * Where the constraints of one builder come from: the first were inherited through {@link Problem#toBuilder}, and the rest are its own.
 * It holds no terms, so a problem keeps none of its ancestors' data alive.
 */
final class Lineage {
    private static final int NONE = Integer.MAX_VALUE;

    private final @Nullable Lineage parent;
    private final int inherited;
    private int builds;

    /** The first constraint, or the objective, that got a term through a handle older than the last build. */
    private volatile int changedLate = NONE;

    /** Takes that of the builder whose problem is copied, and the constraints of that problem. */
    Lineage(@Nullable Lineage parent, int inherited) {
        this.parent = parent;
        this.inherited = inherited;
    }

    int builds() {
        return builds;
    }

    /** Notes a term for a constraint or the objective, through a handle that was made after so many builds. */
    void noteTerm(int matrix, int buildsBeforeHandle) {
        if (buildsBeforeHandle < builds && matrix < changedLate) {
            changedLate = matrix;
        }
    }

    /** A term that an ancestor has got since its last build is in no problem. It was most likely meant for this one. */
    void noteBuild() {
        int shared = inherited;
        for (Lineage ancestor = parent; ancestor != null; ancestor = ancestor.parent) {
            int changed = ancestor.changedLate;
            if (changed < shared) {
                boolean objective = changed == BlockData.OBJECTIVE;
                throw new InvalidInputException((objective ? "The objective" : "Constraint " + changed)
                        + " got a term through a handle of an earlier builder, which this copy does not see. Add it to "
                        + (objective ? "objective()" : "constraint(handle)")
                        + " of this builder, or build the earlier one first if the term is meant for that");
            }
            shared = Math.min(shared, ancestor.inherited);
        }
        builds++;
        changedLate = NONE;
    }

    /** The index of a constraint that must be among the first so many here. */
    int indexOf(Constraint constraint, int count) {
        int shared = count;
        for (Lineage own = this; own != null && constraint.index() < shared; own = own.parent) {
            if (own.equals(constraint.origin)) {
                return constraint.index();
            }
            shared = Math.min(shared, own.inherited);
        }
        throw new InvalidInputException(constraint + " belongs to another problem, or was added after this was built");
    }
}
