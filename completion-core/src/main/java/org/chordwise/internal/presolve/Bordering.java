package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.RankOne;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Takes an objective f fᵀ out of a block's pattern, as the theta number needs. With one more vertex, X has a last row
 * (xᵀ, t), and fᵀX f is the largest 2 fᵀx − t that keeps it in the cone. The constraints stay as they are, and the old Y
 * is the Schur complement of the new one's corner.
 */
public final class Bordering implements Reduction {
    /** It is worth pricing where the constraints have less than this share of the objective's entries. */
    private static final double SPARSER = 0.1;

    private final Sdp original;
    private final IntList bordered = new IntList();
    private final Sdp reduced;

    /** Returns null where no block has such an objective on most of its vertices. */
    public static @Nullable Bordering of(Sdp sdp) {
        Bordering step = new Bordering(sdp);
        return step.bordered.size() == 0 ? null : step;
    }

    private Bordering(Sdp sdp) {
        original = sdp;
        List<BlockData> blocks = new ArrayList<>(sdp.blocks);
        for (int b = 0; b < blocks.size(); b++) {
            BlockData block = blocks.get(b);
            int ofObjective = block.size(BlockData.OBJECTIVE);
            RankOne objective = block.entries.size() - ofObjective < SPARSER * ofObjective
                    ? RankOne.of(block, BlockData.OBJECTIVE)
                    : null;
            if (objective != null && objective.scale > 0 && 2 * objective.size() > block.order) {
                bordered.add(b);
                blocks.set(b, withBorder(block, objective));
            }
        }
        reduced = new Sdp(blocks, sdp.rhs, sdp.constant);
    }

    /** The corner costs s ‖f‖², which makes t a Rayleigh quotient of X, and so of the size of its other entries. */
    private static BlockData withBorder(BlockData block, RankOne objective) {
        BlockBuilder builder = new BlockBuilder();
        double length = Doubles.norm(objective.factor);
        for (int k = 0; k < objective.size(); k++) {
            builder.add(
                    BlockData.OBJECTIVE,
                    block.order,
                    objective.vertices[k],
                    objective.scale * length * objective.factor[k]);
        }
        builder.add(BlockData.OBJECTIVE, block.order, block.order, -objective.scale * length * length);
        for (int part = 0; part < block.parts(); part++) {
            int matrix = block.constraints[part];
            block.entries.forEach(block.from(part), block.to(part), (i, j, value) -> builder.add(matrix, i, j, value));
        }
        return builder.build(block.order + 1, block.cone);
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        List<SymmetricMatrix> x = new ArrayList<>(point.x);
        List<Entries> y = new ArrayList<>(point.y);
        for (int b : bordered.toArray()) {
            int n = original.blocks.get(b).order;
            double[] whole = Completion.squareOf(n + 1, x.get(b));
            double[] inner = new double[n * n];
            for (int j = 0; j < n; j++) {
                System.arraycopy(whole, j * (n + 1), inner, j * n, n);
            }
            x.set(b, Completion.ofSquare(n, inner));
            y.set(b, withoutCorner(y.get(b), n));
        }
        return new Point(point.z, x, y);
    }

    private static Entries withoutCorner(Entries y, int n) {
        double[] border = new double[n + 1];
        double[] inner = new double[n * n];
        y.forEach((i, j, value) -> (i == n ? border : inner)[i == n ? j : i + j * n] += value);
        Entries.Builder complement = new Entries.Builder();
        for (int j = 0; j < n; j++) {
            for (int i = j; i < n; i++) {
                complement.accept(i, j, inner[i + j * n] - (border[n] > 0 ? border[i] * border[j] / border[n] : 0));
            }
        }
        return complement.build();
    }

    /** The last row that a point would imply lies on the boundary of the cone. */
    @Override
    public Optional<Guess> reduce(Guess guess) {
        return Optional.empty();
    }
}
