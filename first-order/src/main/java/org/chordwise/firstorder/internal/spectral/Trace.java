package org.chordwise.firstorder.internal.spectral;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;

/**
 * A positive definite G with G • X = value for every feasible X. It is a combination of the constraints, or else, if
 * {@code assumed}, the identity with the user's bound on the trace.
 *
 * @param offDiagonal each block of G off its diagonal
 */
public record Trace(Repair repair, double value, List<double[]> diagonals, List<Entries> offDiagonal, boolean assumed) {
    /** Throws {@link UnsuitableMethodException} if the trace is not bounded. */
    public static Trace of(Sdp sdp, double usersBound) {
        Repair cover = Repair.of(sdp);
        Trace covered = cover.reachesEveryVertex() && cover.trace > 0 ? combination(sdp, cover) : null;
        if (covered != null && covered.offDiagonal.stream().allMatch(entries -> entries.size() == 0)) {
            return covered;
        }
        List<double[]> ones =
                sdp.blocks.stream().map(block -> Doubles.filled(block.order, 1)).toList();
        List<Entries> none = Collections.nCopies(ones.size(), Entries.NONE);
        double[] identity = new LeastSquares(sdp).identity();
        if (identity != null && Doubles.dot(sdp.rhs, identity) > 0) {
            Repair repair = new Repair(sdp, identity);
            return new Trace(repair, repair.trace, ones, none, false);
        }
        if (covered != null && covered.isDefinite()) {
            return covered;
        }
        if (Double.isNaN(usersBound)) {
            throw new UnsuitableMethodException(
                    "The bundle and subspace methods need the trace of X to be bounded. No combination of the"
                            + " constraints was found that fixes it at a positive value, and no trace bound was given");
        }
        return new Trace(cover, usersBound, ones, none, true);
    }

    private static Trace combination(Sdp sdp, Repair repair) {
        List<Entries> offDiagonal = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            Entries.Builder entries = new Entries.Builder();
            Residuals.dual(block, repair.direction, 0, Entries.NONE).forEach((u, v, value) -> {
                if (u != v && value != 0) {
                    entries.accept(u, v, value);
                }
            });
            offDiagonal.add(entries.build());
        }
        return new Trace(repair, repair.trace, repair.diagonals, offDiagonal, false);
    }

    private boolean isDefinite() {
        try (Arena arena = new Arena()) {
            return IntStream.range(0, diagonals.size())
                    .allMatch(b -> offDiagonal.get(b).size() == 0
                            || Root.of(diagonals.get(b), offDiagonal.get(b), arena) != null);
        }
    }
}
