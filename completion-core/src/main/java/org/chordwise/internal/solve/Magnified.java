package org.chordwise.internal.solve;

import java.util.List;
import org.chordwise.Enclosure;
import org.chordwise.internal.verdict.Answer;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.ScaledMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.algorithm.WarmStart;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Scaling;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * A problem whose c and F0 are not tiny. The DIMACS errors divide by 1 + the largest datum, so for tiny data they are absolute,
 * and every method would stop at once. X is multiplied with c, and z and Y with F0, each by a power of two, which is exact. The
 * errors only fall on the way back.
 */
final class Magnified {
    /** Data that are all below this would cost the answer more than two digits. */
    private static final double TINY = 0x1p-7;

    /** Beyond this exponent the way back could underflow, and would not be exact. */
    private static final int MOST_EXPONENT = 300;

    private final Sdp original;
    private final double primal;
    private final double dual;
    final Sdp sdp;

    /** A solve in more digits scales for itself, from the data as they were written. */
    Magnified(Sdp original, Settings settings) {
        this.original = original;
        double ofRhs = settings.keepsDigits() ? 1 : factor(Doubles.largestMagnitude(original.rhs));
        double ofCost = settings.keepsDigits() ? 1 : factor(original.largestCost());
        double most = ofRhs * ofCost == 1 ? 1 : mostOfObjective(original);
        dual = Math.min(ofCost, most);
        primal = Math.min(ofRhs, most / dual);
        sdp = isPlain()
                ? original
                : new Sdp(
                        original.blocks.stream()
                                .map(block -> block.withObjectiveTimes(dual))
                                .toList(),
                        Doubles.scaled(primal, original.rhs),
                        objective(original.constant));
    }

    /** Tiny data may go with huge variables. The objective is then not tiny, and magnifying would ask for more digits than there are. */
    private static double mostOfObjective(Sdp sdp) {
        boolean hasUnit = sdp.largestCost() > 0 && Doubles.largestMagnitude(sdp.rhs) > 0;
        return hasUnit ? factor(1 / Scaling.roughly(sdp).rows[sdp.constraints()]) : Double.POSITIVE_INFINITY;
    }

    private static double factor(double largest) {
        return largest == 0 || largest >= TINY
                ? 1
                : Math.scalb(1.0, Math.min(MOST_EXPONENT, -Math.getExponent(largest)));
    }

    private boolean isPlain() {
        return primal == 1 && dual == 1;
    }

    /** The most that the defect of a ray grows on the way back. */
    double growthOfRays() {
        return Math.max(primal, dual);
    }

    double objective(double given) {
        return primal * dual * given;
    }

    Options options(Options given) {
        Settings settings =
                given.settings().withTraceBound(primal * given.settings().traceBound());
        return new Options(settings, given.memoryPool(), given.memoryLimit(), given.cancelled(), given.checkpoints());
    }

    @Nullable
    WarmStart start(@Nullable WarmStart given) {
        if (given == null || isPlain()) {
            return given;
        }
        Guess guess = given.guess();
        return new WarmStart(
                new Guess(Doubles.scaled(dual, guess.z), scaled(primal, guess.x), scaled(dual, guess.y)),
                given.iterations(),
                given.derived(),
                given.earlier());
    }

    private static List<Lookup> scaled(double factor, List<Lookup> blocks) {
        return blocks.stream()
                .<Lookup>map(block -> (i, j) -> factor * block.get(i, j))
                .toList();
    }

    Measures restored(Measures own) {
        double both = primal * dual;
        return new Measures(
                own.primalObjective() / both,
                own.dualObjective() / both,
                own.primalResidual() / primal,
                own.dualResidual() / dual,
                own.complementarity() / both,
                own.primalNegativity() / primal,
                own.dualNegativity() / dual);
    }

    /** The first section of a checkpoint, which is of the user's problem. */
    Context.Section restored(Context.Section section) {
        return new Context.Section(original, scaled(section.point(), 1 / primal, 1 / dual));
    }

    Answer restored(Answer own) {
        if (isPlain()) {
            return own;
        }
        if (own.status().isInfeasible()) {
            // A ray keeps its gain of 1.
            return new Answer(
                    own.status(),
                    scaled(own.point(), dual, primal),
                    own.measures(),
                    own.errors(),
                    own.enclosure(),
                    own.proved(),
                    own.confirmed(),
                    own.error(),
                    own.drift(),
                    own.method(),
                    null);
        }
        double both = primal * dual;
        Measures measures = restored(own.measures());
        return new Answer(
                own.status(),
                scaled(own.point(), 1 / primal, 1 / dual),
                measures,
                measures.errors(scales()),
                new Enclosure(own.enclosure().low() / both, own.enclosure().high() / both),
                own.proved(),
                own.confirmed(),
                own.error(),
                own.drift() / both,
                own.method(),
                null);
    }

    /** Those of the user's problem. */
    Measures.Scales scales() {
        return Measures.Scales.of(original);
    }

    private Point scaled(Point point, double ofX, double ofY) {
        return isPlain()
                ? point
                : new Point(
                        Doubles.scaled(ofY, point.z),
                        point.x.stream()
                                .<SymmetricMatrix>map(block -> new ScaledMatrix(ofX, block))
                                .toList(),
                        point.y.stream()
                                .map(y -> new Entries(y.row, y.column, Doubles.scaled(ofY, y.value)))
                                .toList());
    }
}
