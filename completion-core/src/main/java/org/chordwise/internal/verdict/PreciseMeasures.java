package org.chordwise.internal.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.chordwise.DimacsErrors;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Digits;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.PrecisePoint;
import org.chordwise.spi.model.Sdp;

/** A point in more digits, measured in decimal arithmetic on the data as they were written. */
public record PreciseMeasures(
        PrecisePoint point, BigDecimal primalObjective, BigDecimal dualObjective, DimacsErrors errors) {
    /** The sums keep so many digits beyond the point's. */
    private static final int GUARD_DIGITS = 20;

    static PreciseMeasures of(Sdp sdp, PrecisePoint point) {
        return new Sums(sdp, point).measures();
    }

    private static final class Sums {
        private final Sdp sdp;
        private final PrecisePoint point;
        private final MathContext digits;
        private final BigDecimal[] z;

        /** F0 • X, and then Fk • X − c_k. */
        private final BigDecimal[] rows;

        private BigDecimal complementarity = BigDecimal.ZERO;
        private double dualSquared;

        Sums(Sdp sdp, PrecisePoint point) {
            this.sdp = sdp;
            this.point = point;
            digits = new MathContext(point.digits().getPrecision() + GUARD_DIGITS);
            z = new BigDecimal[sdp.constraints()];
            Arrays.setAll(z, point::z);
            rows = new BigDecimal[z.length + 1];
            Arrays.setAll(
                    rows,
                    k -> k == 0
                            ? new BigDecimal(sdp.constant)
                            : Digits.rhs(sdp, k - 1).negate());
        }

        PreciseMeasures measures() {
            for (int b = 0; b < sdp.blocks.size(); b++) {
                add(b);
            }
            BigDecimal dual = new BigDecimal(sdp.constant);
            double[] miss = new double[z.length];
            for (int k = 0; k < z.length; k++) {
                dual = dual.add(Digits.rhs(sdp, k).multiply(z[k]), digits);
                miss[k] = rows[k + 1].doubleValue();
            }
            Measures.Scales scales = Measures.Scales.of(sdp);
            double gapScale = 1 + Math.abs(rows[0].doubleValue()) + Math.abs(dual.doubleValue());
            DimacsErrors errors = new DimacsErrors(
                    Doubles.norm(miss) / scales.primal(),
                    0,
                    Math.sqrt(dualSquared) / scales.dual(),
                    0,
                    dual.subtract(rows[0]).doubleValue() / gapScale,
                    complementarity.doubleValue() / gapScale);
            return new PreciseMeasures(point, rows[0].round(point.digits()), dual.round(point.digits()), errors);
        }

        private void add(int b) {
            BlockData block = sdp.blocks.get(b);
            Map<Long, BigDecimal> x = new HashMap<>();
            Map<Long, BigDecimal> slack = new HashMap<>();
            block.forEach((matrix, e) -> {
                int i = block.entries.row[e];
                int j = block.entries.column[e];
                BigDecimal value = Digits.entry(sdp, b, e);
                BigDecimal term = value.multiply(x.computeIfAbsent(Entries.position(i, j), at -> point.x(b, i, j)));
                rows[matrix + 1] = rows[matrix + 1].add(i == j ? term : term.add(term), digits);
                slack.merge(
                        Entries.position(i, j),
                        matrix < 0 ? value.negate() : value.multiply(z[matrix]),
                        (sum, next) -> sum.add(next, digits));
            });
            for (int j = 0; j < block.order; j++) {
                for (int i = j; i < (block.coupledOrder() > 1 ? block.order : j + 1); i++) {
                    BigDecimal y = point.y(b, i, j);
                    double miss = slack.getOrDefault(Entries.position(i, j), BigDecimal.ZERO)
                            .subtract(y)
                            .doubleValue();
                    dualSquared += (i == j ? 1 : 2) * miss * miss;
                    BigDecimal term = y.signum() == 0 ? y : y.multiply(point.x(b, i, j));
                    complementarity = complementarity.add(i == j ? term : term.add(term), digits);
                }
            }
        }
    }
}
