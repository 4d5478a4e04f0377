package org.chordwise.firstorder;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.chordwise.Method;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.firstorder.lowrank.LowRankSolve;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.solve.FirstOrder;
import org.chordwise.internal.solve.Settings;
import org.chordwise.internal.solve.Solve;

/** The first-order methods, as the core finds them. */
public final class FirstOrderMethods implements FirstOrder {
    /** For the service loader. */
    public FirstOrderMethods() {}

    @Override
    public Optional<String> obstacle(Method method, Sdp sdp, Settings settings) {
        try {
            LowRankSolve.requireForm(sdp);
            return Optional.empty();
        } catch (Unsuitable e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    @Override
    public double bytes(Method method, Sdp sdp) {
        return LowRankSolve.bytes(sdp);
    }

    @Override
    public void solve(Method method, Solve solve) {
        new LowRankSolve(solve).solve();
    }

    @Override
    public boolean tryLowRank(Solve solve, DoublePredicate affordable) {
        LowRankSolve sweeps;
        try {
            sweeps = new LowRankSolve(solve);
        } catch (Unsuitable | ProblemTooLargeException e) {
            return false;
        }
        return sweeps.attempt(affordable);
    }
}
