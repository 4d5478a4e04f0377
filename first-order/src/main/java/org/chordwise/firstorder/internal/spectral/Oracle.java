package org.chordwise.firstorder.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chordwise.Method;
import org.chordwise.firstorder.spi.ConstraintRange;
import org.chordwise.firstorder.spi.Constraints;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.LowRankMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.natives.SparseRows;
import org.chordwise.spi.algorithm.Context;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.FreeSplit;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;

/**
 * The function f(y) = cᵀy + λmax(N⁻¹ (F0 − Fᵀy) N⁻ᵀ) of a scaled problem, whose least value is the optimum. y is z in
 * the scaled problem, and N Nᵀ is the trace matrix, which for most problems is the identity. Vectors that go in and out are
 * those of that eigenproblem.
 */
public final class Oracle implements AutoCloseable {
    /** Vectors of the Lanczos basis, of the bundle with its primal sketch, and of their copies. */
    private static final int VECTORS = 250;

    public final ScaledProblem problem;

    /** The multipliers of the trace, as a repair of the user's problem. */
    final Repair repair;

    /** The method needs a bounded trace, which a free variable has only as the sum of its two parts. */
    private final FreeSplit split;

    private final Context context;
    private final Arena arena = new Arena();
    private final Map<Integer, Root> roots = new HashMap<>();
    private final Constraints constraints;
    private final Eigensolver eigensolver;

    /** f at a point, by the largest Ritz value, which lies below the truth, and the Ritz pairs. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Value(double[] y, double f, List<Weighted> pairs) {}

    /** Takes the user's problem with its free variables split, and the trace of that. */
    public Oracle(Context context, FreeSplit split, Trace trace) {
        this.context = context;
        this.split = split;
        problem = new ScaledProblem(split.reduced(), trace);
        repair = new Repair(context.problem(), trace.repair().direction);
        // Members have not been seen to make this method faster, so they share it only when it is asked for.
        constraints = context.settings().method() != Method.AUTO
                        && context.settings().cluster() instanceof Constraints.Host host
                ? host.share(problem.sdp, context)
                : new ConstraintRange(problem.sdp, 0, problem.sdp.constraints(), true);
        for (int b = 0; b < context.problem().blocks.size(); b++) {
            if (trace.offDiagonal().get(b).size() > 0) {
                roots.put(
                        b,
                        Objects.requireNonNull(Root.of(
                                trace.diagonals().get(b), trace.offDiagonal().get(b), arena)));
            }
        }
        eigensolver = new Eigensolver(problem.sdp, context.settings().seed(), arena);
    }

    public static double bytes(Sdp sdp) {
        return Double.BYTES * (VECTORS * (double) sdp.order() + 30.0 * sdp.constraints())
                + 120.0 * (double) sdp.entries();
    }

    /** f at the multipliers of a warm start, or else where F0 − Fᵀy is smallest. */
    public Value start() {
        double[] y = context.start().isEmpty()
                ? new LeastSquares(problem.sdp).objective()
                : problem.fromMultipliers(context.start().get().guess().z);
        return at(y, new Factors(), f -> Eigensolver.Demand.careful(1e-3 * (1 + Math.abs(f))));
    }

    /** Takes a factor of the X that the eigenvectors are expected to be near, and the demand for each value of f. */
    public Value at(double[] y, Factors near, DoubleFunction<Eigensolver.Demand> demands) {
        context.enter(Phase.EIGENVALUES);
        double linear = Doubles.dot(problem.sdp.rhs, y);
        constraints.moveTo(y, context.worker());
        List<Weighted> pairs =
                eigensolver.largest(this::multiply, near, largest -> demands.apply(linear + largest), context.worker());
        context.enter(Phase.SUBPROBLEM);
        return new Value(y, linear + pairs.get(0).weight(), pairs);
    }

    private List<Panel> multiply(List<Panel> panels) {
        return solved(constraints.multiply(solved(panels, true), context.worker()), false);
    }

    private List<Panel> solved(List<Panel> panels, boolean transposed) {
        List<Panel> result = new ArrayList<>();
        for (Panel panel : panels) {
            Root root = roots.get(panel.block());
            result.add(
                    root == null
                            ? panel
                            : root.solve(panel, transposed, context.worker().scratch()));
        }
        return result;
    }

    private static List<Panel> panels(Factors vectors, IntUnaryOperator width) {
        return vectors.blocks().stream()
                .map(b -> Panel.of(
                        b, vectors.of(b), width.applyAsInt(vectors.of(b).size())))
                .toList();
    }

    /** The blocks of Pᵀ (F0 − Fᵀy) P, each with its lower triangle. */
    public List<double[][]> project(Factors basis, double[] y) {
        constraints.moveTo(y, context.worker());
        List<double[][]> blocks = new ArrayList<>();
        for (Panel product : multiply(panels(basis, SparseRows::padded))) {
            List<double[]> columns = basis.of(product.block());
            double[][] lower = new double[columns.size()][];
            Arrays.setAll(lower, i -> {
                double[] image = product.column(i);
                return IntStream.rangeClosed(0, i)
                        .mapToDouble(j -> Doubles.dot(image, columns.get(j)))
                        .toArray();
            });
            blocks.add(lower);
        }
        return blocks;
    }

    /** See {@link Constraints#gram}. */
    public Lookup gram(Factors basis, List<double[]> vectors) {
        double[] square = constraints.gram(solved(panels(basis, width -> width), true), vectors, context.worker());
        int size = (int) Math.round(Math.sqrt(square.length));
        return (i, j) -> square[Math.max(i, j) + Math.min(i, j) * size];
    }

    /** The image of F Fᵀ. */
    public Image image(Factors factor) {
        double[] values = new double[problem.sdp.constraints()];
        double[] cost = {0};
        for (Panel panel : solved(panels(factor, width -> width), true)) {
            BlockData block = problem.sdp.blocks.get(panel.block());
            Lookup w = new LowRankMatrix(panel.rows(), panel.width(), block::pattern);
            cost[0] += block.entries.dot(0, block.to(BlockData.OBJECTIVE), w);
            for (int part = 0; part < block.parts(); part++) {
                values[block.constraints[part]] += block.entries.dot(block.from(part), block.to(part), w);
            }
        }
        return new Image(values, cost[0]);
    }

    /** The user's X for F Fᵀ. */
    List<SymmetricMatrix> primal(Factors factor) {
        Factors variables = new Factors();
        for (Panel panel : solved(panels(factor, width -> width), true)) {
            IntStream.range(0, panel.width()).forEach(k -> variables.add(panel.block(), panel.column(k)));
        }
        return split.join(problem.primal(variables));
    }

    @Override
    public void close() {
        arena.close();
        constraints.close();
    }
}
