package org.chordwise.modelling;

import java.util.function.Consumer;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Sum;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.cones.Distinct;
import org.chordwise.spi.model.Limits;

/** A scalar {@linkplain Expr expression}. */
public final class ScalarExpr extends Expr<ScalarExpr, Double> {
    ScalarExpr(Affine affine) {
        super(affine);
    }

    /** Returns a constant. */
    public static ScalarExpr of(double value) {
        return new ScalarExpr(Table.of(value));
    }

    /** Returns this with a constant added. */
    public ScalarExpr plus(double constant) {
        return new ScalarExpr(Sum.of(affine, Limits.checked("A constant", constant), Table.ONE));
    }

    /** Returns this with a constant taken away. */
    public ScalarExpr minus(double constant) {
        return plus(-constant);
    }

    /** Returns this as a 1 × 1 matrix, to be stacked with others. */
    public MatrixExpr asMatrix() {
        return new MatrixExpr(affine);
    }

    @Override
    ScalarExpr with(Affine other) {
        return new ScalarExpr(other);
    }

    @Override
    Double valueFrom(Consumer<Distinct.Sink> entries) {
        double[] value = {0};
        entries.accept((position, entry) -> value[0] += entry);
        return value[0];
    }
}
