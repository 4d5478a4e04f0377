package org.chordwise.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Householder;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.dense.Dense;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Moves a definite X = R Rᵀ onto the constraints, by the change R W Rᵀ with the shortest W. So each eigenvalue changes by a share of
 * itself, and X stays definite where its small eigenvalues are far below what it misses of the constraints. Column k of G holds
 * Rᵀ Fk R, and W solves GᵀW = c − F(X). G is factored by QR, since GᵀG would have no digits left. Nothing here is trusted: the result
 * is only another X to be proved.
 */
final class ConeProjection {
    /** The second removes the rounding of the first. */
    private static final int ROUNDS = 2;

    /** The triangles of X that are held beside G, in all. */
    private static final int COPIES = 12;

    private static final double ROOT_TWO = Math.sqrt(2);

    /** One block of X, and its rows of G. */
    private interface Piece {
        int rows();

        /** Writes the block's rows of the column of one part of its data. */
        void scale(int part, Vector rows);

        /** Adds the change that these rows of W stand for. */
        void move(Vector rows);

        /** Takes R from X as it is now, or returns false if a matrix is not definite. */
        boolean factor(Worker worker);

        SymmetricMatrix matrix();
    }

    private final Sdp sdp;
    private final FlatProblem flat;
    private final Arena arena;
    private final List<Piece> pieces = new ArrayList<>();

    private ConeProjection(Sdp sdp, FlatProblem flat, Arena arena) {
        this.sdp = sdp;
        this.flat = flat;
        this.arena = arena;
    }

    /** Takes the roots d of the sizes of X's diagonal. Returns null where it fails, or would cost more than is allowed. */
    static @Nullable List<SymmetricMatrix> of(
            Sdp sdp, FlatProblem flat, List<SymmetricMatrix> x, List<double[]> d, Allowance allowance, Worker worker) {
        double rows = 0;
        double seconds = 0;
        for (BlockData block : sdp.blocks) {
            double n = block.coupledOrder();
            rows += block.order * (n + 1) / 2;
            seconds +=
                    (block.parts() + 4.0) * (2 * KernelCosts.product(n, n, n) + KernelCosts.ELEMENT * block.order * n);
        }
        int m = sdp.constraints();
        seconds += CostModel.orthogonalFactor(rows, m);
        double bytes = Double.BYTES * rows * (m + COPIES);
        // As much again is left for the proofs that follow.
        if (m > rows || !allowance.covers(2 * seconds, bytes) || !allowance.spend(seconds, bytes)) {
            return null;
        }
        try (Arena arena = new Arena()) {
            ConeProjection projection = new ConeProjection(sdp, flat, arena);
            for (int b = 0; b < x.size(); b++) {
                projection.add(sdp.blocks.get(b), x.get(b), d.get(b));
            }
            return projection.factor(worker) && projection.move() && projection.factor(worker)
                    ? projection.matrices()
                    : null;
        }
    }

    private void add(BlockData block, SymmetricMatrix x, double[] d) {
        if (block.coupledOrder() > 1) {
            pieces.add(new Square(block, Completion.squareOf(block.order, x), arena));
            return;
        }
        double[] values = new double[block.order];
        Arrays.setAll(values, v -> x.get(v, v));
        pieces.add(new Scalars(block, values, Doubles.times(d, d)));
    }

    private boolean factor(Worker worker) {
        return pieces.stream().allMatch(piece -> piece.factor(worker));
    }

    /** Returns false where the constraints depend on each other. */
    private boolean move() {
        int m = sdp.constraints();
        Matrix g = arena.matrix(pieces.stream().mapToInt(Piece::rows).sum(), m);
        g.clear();
        for (int b = 0, first = 0; b < pieces.size(); first += pieces.get(b++).rows()) {
            BlockData block = sdp.blocks.get(b);
            for (int part = 0; part < block.parts(); part++) {
                pieces.get(b)
                        .scale(
                                part,
                                g.column(block.matrix(part))
                                        .slice(first, pieces.get(b).rows()));
            }
        }
        Householder factors = new Householder(g, arena);
        factors.factor(arena);
        for (int round = 0; round < ROUNDS; round++) {
            double[] miss = sdp.rhs.clone();
            Doubles.addScaled(miss, -1, flat.constraints.times(Objects.requireNonNull(flat.entriesOf(matrices()))));
            Vector w = arena.zeros(g.rows());
            w.slice(0, m).copyFrom(miss, 0);
            factors.solveTriangle(true, w.slice(0, m));
            factors.multiplyByQ(w);
            if (!Double.isFinite(w.dot(w))) {
                return false;
            }
            for (int b = 0, first = 0;
                    b < pieces.size();
                    first += pieces.get(b++).rows()) {
                pieces.get(b).move(w.slice(first, pieces.get(b).rows()));
            }
        }
        return true;
    }

    private List<SymmetricMatrix> matrices() {
        return pieces.stream().map(Piece::matrix).toList();
    }

    /** A vector, in which R Rᵀ is the size of each entry. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Scalars(BlockData block, double[] values, double[] sizes) implements Piece {
        @Override
        public int rows() {
            return values.length;
        }

        @Override
        public void scale(int part, Vector rows) {
            block.entries.forEach(block.from(part), block.to(part), (v, same, value) -> rows.add(v, value * sizes[v]));
        }

        @Override
        public void move(Vector rows) {
            Arrays.setAll(values, v -> values[v] + sizes[v] * rows.get(v));
        }

        @Override
        public boolean factor(Worker worker) {
            return true;
        }

        @Override
        public SymmetricMatrix matrix() {
            return new DiagonalMatrix(values.clone());
        }
    }

    /** A matrix in full. Its rows of G are a lower triangle, with √2 off the diagonal so that they keep inner products. */
    private static final class Square implements Piece {
        private final BlockData block;
        private final int n;
        private final Vector values;
        private final Matrix root;
        private final Matrix middle;
        private final Matrix half;

        Square(BlockData block, double[] square, Arena arena) {
            this.block = block;
            n = block.order;
            values = arena.vector(square.length);
            values.copyFrom(square, 0);
            root = arena.matrix(n, n);
            middle = arena.matrix(n, n);
            half = arena.matrix(n, n);
        }

        @Override
        public boolean factor(Worker worker) {
            root.copyFrom(values.matrix(0, n, n));
            boolean definite = Dense.cholesky(worker, root);
            for (int j = 1; j < n; j++) {
                root.column(j).slice(0, j).clear();
            }
            return definite;
        }

        @Override
        public int rows() {
            return (int) (n * (n + 1L) / 2);
        }

        @Override
        public void scale(int part, Vector rows) {
            middle.clear();
            block.entries.forEach(block.from(part), block.to(part), middle::add);
            middle.mirrorLower();
            half.setProduct(middle, root);
            middle.setProduct(root.transposed(), half);
            for (int j = 0, at = 0; j < n; j++) {
                for (int i = j; i < n; i++) {
                    rows.set(at++, (i == j ? 1 : ROOT_TWO) * middle.get(i, j));
                }
            }
        }

        @Override
        public void move(Vector rows) {
            for (int j = 0, at = 0; j < n; j++) {
                for (int i = j; i < n; i++) {
                    middle.set(i, j, rows.get(at++) / (i == j ? 1 : ROOT_TWO));
                }
            }
            middle.mirrorLower();
            half.setProduct(root, middle);
            values.matrix(0, n, n).multiply(1, half, root.transposed(), 1);
        }

        @Override
        public SymmetricMatrix matrix() {
            return Completion.ofSquare(n, values.toArray());
        }
    }
}
