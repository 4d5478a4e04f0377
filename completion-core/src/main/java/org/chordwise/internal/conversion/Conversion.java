package org.chordwise.internal.conversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.EntrySink;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;

/** A problem with some of its blocks converted. The equalities of the overlaps come after its own constraints. */
public final class Conversion implements Reduction {
    private final Sdp original;
    private final Map<Integer, SupernodalLayout> layouts;
    private final Map<Integer, CliqueBasis> bases = new HashMap<>();
    private final Sdp converted;
    private final boolean ofBoundedDiagonal;

    /** Takes the clique trees of the blocks to convert, by their index. */
    public Conversion(Sdp original, Map<Integer, SupernodalLayout> layouts) {
        this.original = original;
        this.layouts = layouts;
        ofBoundedDiagonal = Repair.of(original).boundsDiagonal();
        List<BlockData> blocks = new ArrayList<>();
        int constraints = original.constraints();
        for (int b = 0; b < original.blocks.size(); b++) {
            SupernodalLayout layout = layouts.get(b);
            if (layout == null) {
                blocks.add(original.blocks.get(b));
            } else {
                CliqueBasis basis = CliqueBasis.suitedTo(original.blocks.get(b));
                bases.put(b, basis);
                CliqueBlocks cliques = new CliqueBlocks(original.blocks.get(b), layout.tree(), basis);
                constraints = cliques.addOverlaps(constraints);
                blocks.addAll(cliques.build());
            }
        }
        converted = new Sdp(blocks, Arrays.copyOf(original.rhs, constraints), original.constant);
    }

    /** Whether diagonal constraints bound the original's X, and so keep all the cliques' blocks of one size. */
    public boolean isOfBoundedDiagonal() {
        return ofBoundedDiagonal;
    }

    @Override
    public Sdp reduced() {
        return converted;
    }

    /** A point of the original problem does not say how Y splits among the cliques. */
    @Override
    public Optional<Guess> reduce(Guess guess) {
        return Optional.empty();
    }

    /** On the calling thread alone, so that a solve that was told to stop can still hand over its iterate. */
    @Override
    public Point restore(Point point, boolean ray) {
        try (Arena arena = new Arena()) {
            return joined(point, Worker.serial(arena));
        }
    }

    private Point joined(Point point, Worker worker) {
        List<SymmetricMatrix> x = new ArrayList<>();
        List<Entries> y = new ArrayList<>();
        for (int b = 0, at = 0; b < original.blocks.size(); b++) {
            SupernodalLayout layout = layouts.get(b);
            CliqueBasis basis = bases.getOrDefault(b, CliqueBasis.VERTICES);
            int end = at + (layout == null ? 1 : layout.tree().cliques());
            x.add(layout == null ? point.x.get(at) : joinPrimal(layout, basis, point.x.subList(at, end), worker));
            y.add(layout == null ? point.y.get(at) : sumDual(layout, basis, point.y.subList(at, end)));
            at = end;
        }
        return new Point(Arrays.copyOf(point.z, original.constraints()), x, y);
    }

    /** Each entry comes from the clique that owns its column. The overlaps agree only to the residual, so X may be slightly outside the cone. */
    private static SymmetricMatrix joinPrimal(
            SupernodalLayout layout, CliqueBasis basis, List<SymmetricMatrix> cliques, Worker worker) {
        CliqueTree tree = layout.tree();
        double[] values = new double[layout.size()];
        double[] lift = basis == CliqueBasis.DIFFERENCES ? lifts(tree, cliques) : new double[tree.cliques()];
        for (int s = 0; s < tree.cliques(); s++) {
            for (int column = 0; column < tree.ownSize(s); column++) {
                for (int row = column; row < tree.size(s); row++) {
                    values[layout.offset(s, row, column)] =
                            basis.entry(cliques.get(s), tree.size(s), row, column) + lift[s];
                }
            }
        }
        return Completion.measured(layout, values, worker);
    }

    /**
     * A constant for each clique's entries, which no difference sees, that makes its long vector's length agree with its
     * parent's copy. The clique with the shortest one knows it best, and keeps it.
     */
    private static double[] lifts(CliqueTree tree, List<SymmetricMatrix> cliques) {
        double[] lift = new double[tree.cliques()];
        double[] length = new double[tree.cliques()];
        int shortest = tree.cliques() - 1;
        for (int s = tree.cliques() - 1; s >= 0; s--) {
            int last = tree.size(s) - 1;
            int parent = tree.parent(s);
            length[s] = cliques.get(s).get(last, last);
            shortest = length[s] < length[shortest] ? s : shortest;
            if (parent >= 0) {
                int there = tree.indexIn(parent, tree.place(s, last));
                lift[s] = lift[parent]
                        + (CliqueBasis.DIFFERENCES.entry(cliques.get(parent), tree.size(parent), there, there)
                                - length[s]);
            }
        }
        Doubles.addScaled(lift, -lift[shortest], Doubles.filled(lift.length, 1));
        return lift;
    }

    /** Y is the sum of the cliques' Y's, so it is positive definite, and the overlaps' multipliers cancel in it. */
    private static Entries sumDual(SupernodalLayout layout, CliqueBasis basis, List<Entries> cliques) {
        CliqueTree tree = layout.tree();
        double[] values = new double[layout.size()];
        for (int s = 0; s < tree.cliques(); s++) {
            int clique = s;
            int size = tree.size(s);
            EntrySink sum = (row, column, value) -> values[
                    layout.offsetOf(
                            tree.vertexAt(tree.place(clique, row)), tree.vertexAt(tree.place(clique, column)))] += value;
            cliques.get(s)
                    .forEach((i, j, value) -> CliqueBasis.product(
                            basis.vertices(size, i), basis.vertices(size, j), i == j ? value : 2 * value, sum));
        }
        return layout.nonzeros(values);
    }
}
