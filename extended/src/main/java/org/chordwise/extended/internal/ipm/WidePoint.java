package org.chordwise.extended.internal.ipm;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.extended.internal.wide.WideMatrix;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.PrecisePoint;

/** A point of the equilibrated problem, read in the user's units. */
final class WidePoint implements PrecisePoint {
    private final WideProblem problem;
    private final WideMatrix x;
    private final WideMatrix y;
    private final WideMatrix z;

    WidePoint(WideProblem problem, WideMatrix x, WideMatrix y, WideMatrix z) {
        this.problem = problem;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    static WidePoint of(WideIterate iterate) {
        return new WidePoint(iterate.problem, iterate.x.point, iterate.y.point, iterate.z);
    }

    /** Two digits more than the words have, so that rounding to decimals adds nothing to the errors. */
    @Override
    public MathContext digits() {
        return new MathContext(16 * problem.words + 2);
    }

    private BigDecimal scaled(WideMatrix values, int at, double scale) {
        return values.exact(at, 0).multiply(new BigDecimal(scale), digits());
    }

    @Override
    public BigDecimal z(int constraint) {
        return scaled(z, constraint, problem.rows[constraint] / problem.objectiveScale());
    }

    @Override
    public BigDecimal x(int block, int row, int column) {
        return isFree(block)
                ? part(block, 2 * row, 2 * row).subtract(part(block, 2 * row + 1, 2 * row + 1), digits())
                : part(block, row, column);
    }

    private BigDecimal part(int block, int row, int column) {
        int at = place(block, row, column);
        return at < 0 ? BigDecimal.ZERO : scaled(x, at, problem.entryScales[at]);
    }

    @Override
    public BigDecimal y(int block, int row, int column) {
        int at = isFree(block) ? -1 : place(block, row, column);
        return at < 0 ? BigDecimal.ZERO : scaled(y, at, 1 / (problem.objectiveScale() * problem.entryScales[at]));
    }

    private boolean isFree(int block) {
        return problem.users.blocks.get(block).cone == Cone.FREE;
    }

    /** That of the lower copy, or −1 off the diagonal of a diagonal block. */
    private int place(int block, int row, int column) {
        WideBlock held = problem.blocks.get(block);
        return held.full || row == column ? held.first + held.place(Math.max(row, column), Math.min(row, column)) : -1;
    }

    @Override
    public Point rounded() {
        List<Entries> slack = new ArrayList<>();
        for (WideBlock block : problem.blocks) {
            Entries.Builder entries = new Entries.Builder();
            for (int j = 0; j < block.order; j++) {
                for (int i = j; i < (block.full ? block.order : j + 1); i++) {
                    int at = block.first + block.place(i, j);
                    entries.accept(i, j, y.get(at, 0) / (problem.objectiveScale() * problem.entryScales[at]));
                }
            }
            slack.add(entries.build());
        }
        double[] multipliers = z.rounded();
        Arrays.setAll(multipliers, k -> multipliers[k] * problem.rows[k] / problem.objectiveScale());
        Point point = problem.split.restore(new Point(multipliers, roundedPrimal(), slack), false);
        return new Point(point.z, withDifferences(point.x), point.y);
    }

    private List<SymmetricMatrix> roundedPrimal() {
        double[] values = Doubles.times(x.rounded(), problem.entryScales);
        List<SymmetricMatrix> primal = new ArrayList<>();
        for (WideBlock block : problem.blocks) {
            double[] own = Arrays.copyOfRange(values, block.first, block.first + block.length);
            primal.add(block.full ? Completion.ofSquare(block.order, own) : new DiagonalMatrix(own));
        }
        return primal;
    }

    /** The two parts of a free variable may be far larger than it, so they are subtracted before they are rounded. */
    private List<SymmetricMatrix> withDifferences(List<SymmetricMatrix> primal) {
        return IntStream.range(0, primal.size())
                .mapToObj(b -> isFree(b)
                        ? DiagonalMatrix.of(
                                problem.users.blocks.get(b).order,
                                v -> x(b, v, v).doubleValue())
                        : primal.get(b))
                .toList();
    }
}
