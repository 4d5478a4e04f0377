package org.chordwise.internal.conversion;

import java.util.ArrayList;
import java.util.Arrays;
import org.chordwise.internal.model.BlockData;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.supernodal.Completion;
import org.chordwise.internal.model.Entries;
import java.util.List;
import java.util.Map;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.PrimalMatrix;
import org.chordwise.internal.model.Sdp;
import org.chordwise.internal.supernodal.SupernodalLayout;
import org.chordwise.internal.parallel.Worker;
/** A problem with some of its blocks converted. The equalities of the overlaps come after its own constraints. */
public final class Conversion {
    private final Sdp original;
    private final Map<Integer, SupernodalLayout> layouts;
    private final Sdp converted;

    /** Takes the clique trees of the blocks to convert, by their index. */
    public Conversion(Sdp original, Map<Integer, SupernodalLayout> layouts) {
        this.original = original;
        this.layouts = layouts;
        List<BlockData> blocks = new ArrayList<>();
        int constraints = original.constraints();
        for (int b = 0; b < original.blocks.size(); b++) {
            SupernodalLayout layout = layouts.get(b);
            if (layout == null) {
                blocks.add(original.blocks.get(b));
            } else {
                CliqueBlocks cliques = new CliqueBlocks(original.blocks.get(b), layout.tree());
                constraints = cliques.addOverlaps(constraints);
                blocks.addAll(cliques.build());
            }
        }
        converted = new Sdp(blocks, Arrays.copyOf(original.rhs, constraints), original.constant);
    }

    public Sdp converted() {
        return converted;
    }

    /** The point of the original problem, or its ray. */
    public Point restore(Point point, Worker worker) {
        List<PrimalMatrix> x = new ArrayList<>();
        List<Entries> y = new ArrayList<>();
        for (int b = 0, at = 0; b < original.blocks.size(); b++) {
            SupernodalLayout layout = layouts.get(b);
            int end = at + (layout == null ? 1 : layout.tree().cliques());
            x.add(layout == null ? point.x.get(at) : joinPrimal(layout, point.x.subList(at, end), worker));
            y.add(layout == null ? point.y.get(at) : sumDual(layout, point.y.subList(at, end)));
            at = end;
        }
        return new Point(Arrays.copyOf(point.z, original.constraints()), x, y);
    }

    /** Each entry comes from the clique that owns its column. The overlaps agree only to the residual, hence the repair. */
    private static PrimalMatrix joinPrimal(SupernodalLayout layout, List<PrimalMatrix> cliques, Worker worker) {
        CliqueTree tree = layout.tree();
        double[] values = new double[layout.size()];
        for (int s = 0; s < tree.cliques(); s++) {
            for (int column = 0; column < tree.ownSize(s); column++) {
                for (int row = column; row < tree.size(s); row++) {
                    values[layout.offset(s, row, column)] = cliques.get(s).get(row, column);
                }
            }
        }
        return Completion.repaired(layout, values, worker);
    }

    /** Y is the sum of the cliques' Y's, so it is positive definite, and the overlaps' multipliers cancel in it. */
    private static Entries sumDual(SupernodalLayout layout, List<Entries> cliques) {
        CliqueTree tree = layout.tree();
        double[] values = new double[layout.size()];
        for (int s = 0; s < tree.cliques(); s++) {
            int clique = s;
            cliques.get(s).forEach((row, column, value) -> values[layout.offsetOf(tree.vertexAt(tree.member(clique, row)), tree.vertexAt(tree.member(clique, column)))] += value);
        }
        return layout.nonzeros(values);
    }
}
