package org.chordwise.firstorder;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.chordwise.Method;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.firstorder.bundle.BundleSolve;
import org.chordwise.firstorder.lowrank.LowRankSolve;
import org.chordwise.firstorder.spectral.Oracle;
import org.chordwise.firstorder.subspace.SubspaceSolve;
import org.chordwise.internal.solve.FirstOrder;
import org.chordwise.internal.solve.Settings;
import org.chordwise.internal.solve.Solve;
import org.chordwise.spi.model.Sdp;

/** The first-order methods, as the core finds them. */
public final class FirstOrderMethods implements FirstOrder {
    /** For the service loader. */
    public FirstOrderMethods() {}

    @Override
    public Optional<String> obstacle(Method method, Sdp sdp, Settings settings) {
        try {
            if (method == Method.LOW_RANK) {
                LowRankSolve.requireForm(sdp);
            } else {
                Oracle.requireForm(sdp, settings);
            }
            return Optional.empty();
        } catch (UnsuitableMethodException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    @Override
    public double bytes(Method method, Sdp sdp) {
        return method == Method.LOW_RANK ? LowRankSolve.bytes(sdp) : Oracle.bytes(sdp);
    }

    @Override
    public void solve(Method method, Solve solve) {
        if (method == Method.LOW_RANK) {
            if (solve.settings.cluster() != null) {
                Solve.log(System.Logger.Level.WARNING, "The low-rank method runs on the caller alone");
            }
            new LowRankSolve(solve).solve();
            return;
        }
        try (Oracle oracle = new Oracle(solve)) {
            (method == Method.BUNDLE ? new BundleSolve(solve, oracle) : new SubspaceSolve(solve, oracle)).run();
        }
    }

    @Override
    public boolean tryLowRank(Solve solve, DoublePredicate affordable) {
        LowRankSolve sweeps;
        try {
            sweeps = new LowRankSolve(solve);
        } catch (UnsuitableMethodException | ProblemTooLargeException e) {
            return false;
        }
        return sweeps.attempt(affordable);
    }
}
