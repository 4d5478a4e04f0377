package org.chordwise.extended.internal.ipm;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/** Where a run starts. In the equilibrated units, the identity is of the data's own size. */
final class WideStart {
    /** A solution in double is moved inside by this share of its mean eigenvalue, which is about the root of its error. */
    private static final double BACK_OFF = 1e-4;

    private WideStart() {}

    /**
     * The embedding finds the size of the solution from any start. But the residuals keep their ratio to the gap, and only from a start
     * far beyond the solution are they small enough to be removed. Without an interior, that makes the iterates larger too.
     */
    static WideIterate cold(WideProblem problem, double scale, Worker worker) {
        Root start = Objects.requireNonNull(Root.of(problem, problem.identity().scaled(scale), worker));
        return new WideIterate(problem, start, start, problem.rhs.zerosLike(), scale * scale);
    }

    /** Returns null if the solution cannot be moved inside. */
    static @Nullable WideIterate from(Point solution, WideProblem problem, Worker worker) {
        Guess guess = problem.split.reduce(Guess.of(solution)).orElseThrow();
        WideMatrix z = problem.rhs.zerosLike();
        for (int k = 0; k < problem.constraints(); k++) {
            z.set(k, 0, guess.z[k] * problem.objectiveScale() / problem.rows[k]);
        }
        Root x = inside(problem, guess.x, at -> 1 / problem.entryScales[at], worker);
        Root y = inside(problem, guess.y, at -> problem.objectiveScale() * problem.entryScales[at], worker);
        return x == null || y == null
                ? null
                : new WideIterate(problem, x, y, z, x.point.dot(y.point).get(0, 0) / problem.degree);
    }

    private static @Nullable Root inside(
            WideProblem problem, List<Lookup> blocks, IntToDoubleFunction scale, Worker worker) {
        WideMatrix point = problem.objective.zerosLike();
        for (int b = 0; b < blocks.size(); b++) {
            WideBlock block = problem.blocks.get(b);
            for (int j = 0; j < block.order; j++) {
                for (int i = j; i < (block.full ? block.order : j + 1); i++) {
                    double value = blocks.get(b).get(i, j) * scale.applyAsDouble(block.first + block.place(i, j));
                    point.set(block.first + block.place(i, j), 0, value);
                    point.set(block.first + block.place(j, i), 0, value);
                }
            }
        }
        WideMatrix identity = problem.identity();
        point.addScaled(BACK_OFF * point.dot(identity).get(0, 0) / problem.degree, identity);
        return Root.of(problem, point, worker);
    }
}
