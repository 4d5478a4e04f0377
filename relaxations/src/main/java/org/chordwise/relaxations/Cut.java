package org.chordwise.relaxations;

import java.util.function.Supplier;
import org.chordwise.SolutionMatrix;
import org.chordwise.linalg.symmetric.Lookup;
import org.jspecify.annotations.Nullable;

/** The result of a {@link MaxCut}, which can also guide and start the next node of a branch and bound. */
public final class Cut extends Result {
    final Fixings fixings;
    private final @Nullable SolutionMatrix x;
    private final byte[] sides;

    Cut(Result result, Fixings fixings, @Nullable SolutionMatrix x, byte[] sides) {
        super(result);
        this.sides = sides;
        this.fixings = fixings;
        this.x = x;
    }

    /**
     * Returns the relaxation's X_uv: near 1 where it gives two vertices the same label, and near −1 where it parts
     * them. A solve that was stopped before it had an X gives that of its cut.
     */
    public double correlation(int u, int v) {
        int row = fixings.row(u);
        int column = fixings.row(v);
        return (fixings.isOpposite(u) == fixings.isOpposite(v) ? 1 : -1)
                * (x == null ? sides[row] * sides[column] : x.get(row, column));
    }

    @Override
    @Nullable
    Supplier<Lookup> entries() {
        return x == null ? null : () -> this::correlation;
    }

    boolean hasPoint() {
        return x != null;
    }
}
