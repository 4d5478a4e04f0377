package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** Drops the constraints that others imply, empty ones too. One that others contradict gives a ray. */
final class DependentConstraints implements Reduction {
    /** Right-hand sides that agree to this share of their size differ only by the digits that a file kept. */
    private static final double AGREEMENT = 1e-9;

    /** What rounding leaves of a zero, as a share of the largest right-hand side. */
    private static final double NOISE = 1e-15;

    /** Each test of a ray reads the whole problem, so only this many of the shortest get one. */
    private static final int MOST_RAYS = 3;

    /** A relation among the matrices that the right-hand sides miss by so much. */
    private record Mismatch(Dependencies.Relation relation, double amount) {
        double rayLength() {
            return Doubles.norm(relation.coefficients()) / Math.abs(amount);
        }

        double[] ray(int constraints) {
            return Doubles.scatter(
                    Doubles.scaled(-1 / amount, relation.coefficients()), relation.constraints(), constraints);
        }
    }

    private final int constraints;
    private final List<Dependencies.Relation> dropped;
    private final int[] kept;
    private final Sdp reduced;

    /** Takes a test of candidate rays z, which have Σ z_k Fk = 0 and cᵀz = −1. */
    static @Nullable Reduction of(Sdp sdp, Predicate<double[]> provesInfeasible) {
        List<Dependencies.Relation> implied = new ArrayList<>();
        List<Mismatch> mismatches = new ArrayList<>();
        double noise = NOISE * Doubles.largestMagnitude(sdp.rhs);
        for (Dependencies.Relation relation : Dependencies.of(sdp)) {
            double[] terms = Doubles.times(relation.coefficients(), Doubles.gather(sdp.rhs, relation.constraints()));
            double mismatch = Arrays.stream(terms).sum();
            if (Math.abs(mismatch)
                    <= Math.max(AGREEMENT * Doubles.largestMagnitude(terms), noise * relation.coefficients()[0])) {
                implied.add(relation);
            } else {
                mismatches.add(new Mismatch(relation, mismatch));
            }
        }
        mismatches.sort(Comparator.comparingDouble(Mismatch::rayLength));
        if (mismatches.stream()
                .limit(MOST_RAYS)
                .anyMatch(found -> provesInfeasible.test(found.ray(sdp.constraints())))) {
            return null;
        }
        return implied.isEmpty() ? null : new DependentConstraints(sdp, implied);
    }

    private DependentConstraints(Sdp sdp, List<Dependencies.Relation> dropped) {
        this.dropped = dropped;
        constraints = sdp.constraints();
        int[] number = new int[constraints];
        dropped.forEach(relation -> number[relation.constraints()[0]] = -1);
        kept = IntStream.range(0, constraints).filter(k -> number[k] == 0).toArray();
        for (int k = 0; k < kept.length; k++) {
            number[kept[k]] = k;
        }
        reduced = new Sdp(
                sdp.blocks.stream().map(block -> block.renumbered(number)).toList(),
                Doubles.gather(sdp.rhs, kept),
                sdp.constant);
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        return new Point(Doubles.scatter(point.z, kept, constraints), point.x, point.y);
    }

    /** A dropped constraint hands its multiplier to those that imply it. */
    @Override
    public Optional<Guess> reduce(Guess guess) {
        double[] z = guess.z.clone();
        for (Dependencies.Relation relation : dropped) {
            double multiple = z[relation.constraints()[0]] / relation.coefficients()[0];
            for (int k = 0; k < relation.constraints().length; k++) {
                z[relation.constraints()[k]] -= multiple * relation.coefficients()[k];
            }
        }
        return Optional.of(guess.withMultipliers(Doubles.gather(z, kept)));
    }
}
