package org.chordwise.internal.solve;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.chordwise.Method;
import org.chordwise.spi.model.Sdp;

/** The methods without a Schur system. The optional module that has them is found on the class path. */
public interface FirstOrder {
    /** Why the method cannot solve the problem, if it cannot. */
    Optional<String> obstacle(Method method, Sdp sdp, Settings settings);

    /** About the memory that the method takes, without the factor for its proof. */
    double bytes(Method method, Sdp sdp);

    /**
     * Solves by the method, and leaves the result with the incumbent.
     *
     * @throws IllegalArgumentException if there is an obstacle
     */
    void solve(Method method, Solve solve);

    /**
     * Tries the low-rank method for as long as its predicted seconds are affordable. Returns false, and leaves nothing
     * with the incumbent, if it does not apply or did not finish.
     */
    boolean tryLowRank(Solve solve, DoublePredicate affordable);
}
