package org.chordwise.internal.verdict;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.DimacsErrors;
import org.chordwise.Enclosure;
import org.chordwise.Status;
import org.chordwise.internal.proof.SolveProver;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** The best ray of a solve so far, and how far it is to be believed. */
final class BestRay {
    private final Sdp sdp;

    /** How much a defect grows on its way to the user's units. */
    private final double growth;

    private final SolveProver prover;
    private final Supplier<String> currentMethod;
    private @Nullable Rays rays;
    private Rays.@Nullable Ray best;
    private @Nullable Status expected;
    private boolean proved;
    private boolean awaitsProof;
    private String method = "none";

    BestRay(Sdp sdp, double growth, SolveProver prover, Supplier<String> currentMethod) {
        this.sdp = sdp;
        this.growth = growth;
        this.prover = prover;
        this.currentMethod = currentMethod;
    }

    Optional<Rays.Ray> get() {
        return Optional.ofNullable(best);
    }

    boolean isProved() {
        return proved;
    }

    /** Whether a more exact one would be of no use. */
    boolean isExact() {
        return best != null && best.isSufficient(growth);
    }

    /** Whether it outweighs any point. */
    boolean isDecisive() {
        return best != null && (proved || best.isDecisive(growth) || best.side() == expected);
    }

    private Rays.Ray examine(Point candidate, Status side) {
        rays = rays == null ? new Rays(sdp) : rays;
        return rays.examine(candidate, side);
    }

    void offer(Point candidate, Status side) {
        keepIfBetter(examine(candidate, side));
    }

    /** Once a side is proved infeasible, any ray for it is better than none. */
    private void keepIfBetter(Rays.Ray ray) {
        if (best == null
                ? ray.isSufficient()
                : ray.defect() < best.defect() && (!proved || ray.side() == best.side())) {
            keep(ray);
        }
    }

    /** Returns whether there is now a ray that is both proved and exact. */
    boolean offerAndProve(Point candidate, Status side) {
        Rays.Ray examined = examine(candidate, side);
        if (!proved && Double.isFinite(examined.defect()) && prover.provesRay(examined.point(), side)) {
            proved = true;
            if (best == null || best.side() != side) {
                keep(examined);
            }
        }
        keepIfBetter(examined);
        return proved && isExact();
    }

    private void keep(Rays.Ray ray) {
        best = ray;
        awaitsProof = true;
        method = currentMethod.get();
    }

    void expect(Status side) {
        expected = side;
    }

    /** Forgets a ray that is not proved, since a solution has been found. */
    void doubt() {
        best = proved ? best : null;
    }

    /** A proved end shows that its side is feasible, and so refutes a ray against that side. */
    void prove(Enclosure enclosure) {
        if (best != null
                && Double.isFinite(best.side() == Status.PRIMAL_INFEASIBLE ? enclosure.low() : enclosure.high())) {
            doubt();
        }
        proved = proved || (best != null && awaitsProof && prover.provesRay(best.point(), best.side()));
        awaitsProof = false;
    }

    Answer answer() {
        Rays.Ray ray = Objects.requireNonNull(best);
        double none = Double.NaN;
        return new Answer(
                ray.side(),
                ray.point(),
                new Measures(none, none, none, none, none),
                new DimacsErrors(none, none, none, none, none, none),
                new Enclosure(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                proved,
                isExpected(),
                none,
                none,
                method,
                null);
    }

    boolean isExpected() {
        return expected != null;
    }
}
