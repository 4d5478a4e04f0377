package org.chordwise.firstorder.internal.lagrangian;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.chordwise.firstorder.internal.lowrank.Rows;
import org.chordwise.firstorder.internal.spectral.Eigenpairs;
import org.chordwise.firstorder.internal.spectral.Eigensolver;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Weighted;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.natives.SparseRows;
import org.jspecify.annotations.Nullable;

/** How far Y is from its cone at one V, and the columns that V should have next. */
final class Curvature {
    /** An axis of V with less than this share of the heaviest's weight is not yet, or no longer, part of the solution. */
    private static final double LIGHT = 1e-7;

    /** Where the solution is X = 0, even the heaviest axis fades. It is gone below this weight. */
    private static final double VANISHED = 1e-30;

    /** A new column weighs this many times its relative curvature, as a share of V, up to a limit. */
    private static final double ENLARGEMENT = 5;

    private static final double HEAVIEST_NEW = 0.02;

    /** The estimate of −λmin(Y), on the vectors that are orthogonal to the balance. */
    final double deficit;

    /** The squared length of Y Q along the balance, for the unit axes Q of V. */
    final double alongBalance;

    private final Lagrangian function;
    private final Rows v;
    private final Eigenpairs axes;
    private final int heavy;

    /** Unit vectors outside V's span, along which Y has more negative curvature than V's own error explains. */
    private final List<Weighted> descents;

    /** Takes the deficit that would be small enough, and the share of a Ritz value that it may still be changing by. */
    Curvature(
            Lagrangian function,
            double @Nullable [] balance,
            Eigensolver eigensolver,
            double wanted,
            double care,
            Runnable onProduct,
            Worker worker) {
        this.function = function;
        v = function.point().v();
        axes = Thin.axes(v.values(), v.width(), worker.scratch());
        heavy = (int) Arrays.stream(axes.values())
                .filter(weight -> weight > Math.max(VANISHED, LIGHT * axes.values()[0]))
                .count();
        long mark = worker.scratch().mark();
        Matrix toUnit = worker.scratch().matrix(v.width(), heavy);
        double squared = 0;
        for (int k = 0; k < heavy; k++) {
            double[] unit = Doubles.scaled(1 / Math.sqrt(axes.values()[k]), axes.vectors()[k]);
            toUnit.column(k).copyFrom(unit, 0);
            squared += Math.pow(Doubles.dot(unit, function.normal().ofBalance()), 2);
        }
        alongBalance = squared;
        Matrix span = worker.scratch().matrix(v.order(), heavy + (balance == null ? 0 : 1));
        span.columns(0, heavy).setProduct(staged(function.gradient(), worker).transposed(), toUnit);
        double own = 0;
        for (int k = 0; k < heavy; k++) {
            own = Math.max(own, Math.sqrt(span.column(k).dot(span.column(k))));
        }
        span.columns(0, heavy).setProduct(staged(v.values(), worker).transposed(), toUnit);
        if (balance != null) {
            span.column(heavy).copyFrom(balance, 0);
        }
        double resolution = Math.max(wanted, own);
        List<Weighted> lowest = eigensolver.largest(
                panels -> {
                    onProduct.run();
                    return List.of(negatedOutside(panels.get(0), span, worker));
                },
                new Factors(),
                top -> new Eigensolver.Demand(care * Math.max(Math.abs(top), resolution), Double.POSITIVE_INFINITY),
                worker);
        worker.scratch().release(mark);
        deficit = Math.max(own, lowest.get(0).weight());
        descents = lowest.stream()
                .filter(pair ->
                        pair.weight() > Math.max(resolution, lowest.get(0).weight() / 20))
                .toList();
    }

    private Matrix staged(double[] rows, Worker worker) {
        Vector copy = worker.scratch().vector(rows.length);
        copy.copyFrom(rows, 0);
        return copy.matrix(0, rows.length / v.order(), v.order());
    }

    /** −Y on what is orthogonal to a span. The span itself gets a negative value, and so is never among the largest. */
    private Panel negatedOutside(Panel panel, Matrix span, Worker worker) {
        long mark = worker.scratch().mark();
        double[] outside = outside(panel.rows(), span, worker);
        double[] product = Doubles.scaled(-1, outside(function.slackTimes(outside), span, worker));
        Doubles.addScaled(product, function.operators.costSize, outside);
        Doubles.addScaled(product, -function.operators.costSize, panel.rows());
        worker.scratch().release(mark);
        return new Panel(0, panel.width(), product);
    }

    private double[] outside(double[] rows, Matrix span, Worker worker) {
        Vector copy = worker.scratch().vector(rows.length);
        copy.copyFrom(rows, 0);
        Matrix transposed = copy.matrix(0, rows.length / v.order(), v.order());
        transposed.subtractProduct(Dense.product(worker, transposed, span), span.transposed());
        return copy.toArray();
    }

    /** V without its light axes and with the descents, not yet on the manifold. It is V itself where nothing would change. */
    Rows nextFactor(SplittableRandom random, Worker worker) {
        int count = Math.min(SparseRows.MOST_WIDTH, heavy + descents.size());
        int width = SparseRows.padded(Math.max(1, count));
        if (descents.isEmpty() && width == v.width()) {
            return v;
        }
        double[][] columns = new double[width][];
        Arrays.setAll(columns, k -> k < heavy ? axes.vectors()[k] : new double[0]);
        Rows next = new Rows(v.values().clone(), v.width()).recombined(columns, 0, random, worker);
        double weight = Math.max(Double.MIN_NORMAL, Arrays.stream(axes.values()).sum());
        for (int k = heavy; k < count; k++) {
            Weighted descent = descents.get(k - heavy);
            double length = Math.sqrt(
                    weight * Math.min(HEAVIEST_NEW, ENLARGEMENT * descent.weight() / function.operators.costSize));
            for (int row = 0; row < v.order(); row++) {
                next.values()[row * width + k] = length * descent.vector()[row];
            }
        }
        return next;
    }
}
