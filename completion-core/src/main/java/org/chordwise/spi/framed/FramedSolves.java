package org.chordwise.spi.framed;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.model.Guess;
import org.jspecify.annotations.Nullable;

/** Reaches {@code Solver.solveFramed}. That cannot be public, since all that is public in its package is released. */
public final class FramedSolves {
    private static final MethodHandle SOLVE = find();

    private FramedSolves() {}

    private static MethodHandle find() {
        MethodType type =
                MethodType.methodType(Solution.class, Problem.class, Framing.class, Solution.class, Guess.class);
        try {
            return MethodHandles.privateLookupIn(Solver.class, MethodHandles.lookup())
                    .findVirtual(Solver.class, "solveFramed", type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /**
     * Solves with the cutoff and the listener in the model's terms. The solution is in the problem's.
     *
     * @param earlier a solution whose orderings may serve again
     * @param start an optimum of a nearby problem, with a block for each variable in its declared indices. It needs the earlier solution
     */
    public static Solution solve(
            Solver solver, Problem problem, Framing framing, @Nullable Solution earlier, @Nullable Guess start) {
        try {
            return (Solution) SOLVE.invokeExact(solver, problem, framing, earlier, start);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("A solve declares no checked exception", e);
        }
    }
}
