package org.chordwise.spi.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/**
 * Writes each free variable as a difference x⁺ − x⁻ of nonnegative ones, for a file format or a method that has no free
 * cone. Vertex v becomes the vertices 2v and 2v + 1. Their dual slacks add up to zero, so the dual has no interior.
 */
public final class FreeSplit implements Reduction {
    private final Sdp original;
    private final Sdp reduced;

    public FreeSplit(Sdp sdp) {
        original = sdp;
        List<BlockData> blocks = new ArrayList<>(sdp.blocks);
        for (int b = 0; b < blocks.size(); b++) {
            if (isFree(b)) {
                blocks.set(b, split(blocks.get(b)));
            }
        }
        reduced = new Sdp(blocks, sdp.rhs, sdp.constant);
    }

    private static BlockData split(BlockData block) {
        BlockBuilder pairs = new BlockBuilder();
        block.forEach((matrix, e) -> {
            int plus = 2 * block.entries.row[e];
            pairs.add(matrix, plus, plus, block.entries.value[e]);
            pairs.add(matrix, plus + 1, plus + 1, -block.entries.value[e]);
        });
        return pairs.build(2 * block.order, Cone.NONNEGATIVE);
    }

    private boolean isFree(int block) {
        return original.blocks.get(block).cone == Cone.FREE;
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        return new Point(point.z, join(point.x), replaced(point.y, b -> Entries.NONE));
    }

    /** The X of the original problem. */
    public List<SymmetricMatrix> join(List<SymmetricMatrix> x) {
        return replaced(x, b -> difference(b, x.get(b)));
    }

    /** The start for the original problem. */
    public Guess join(Guess guess) {
        return new Guess(
                guess.z, replaced(guess.x, b -> difference(b, guess.x.get(b))), replaced(guess.y, b -> Lookup.ZERO));
    }

    /** The point of the split problem in which one of each pair is zero. */
    public Point split(Point point) {
        return new Point(point.z, replaced(point.x, b -> parts(b, point.x.get(b), 0)), point.y);
    }

    /** Each pair is put on the central path of the other blocks, with x y = μ, since a start must be inside the cone. */
    @Override
    public Optional<Guess> reduce(Guess guess) {
        double mu = meanComplementarity(guess);
        List<Lookup> x = replaced(guess.x, b -> parts(b, guess.x.get(b), 1));
        return Optional.of(new Guess(
                guess.z,
                x,
                replaced(guess.y, b -> (i, j) -> i == j ? mu / x.get(b).get(i, i) : 0)));
    }

    private double meanComplementarity(Guess guess) {
        double sum = 0;
        for (int b = 0; b < original.blocks.size(); b++) {
            Entries pattern = Residuals.dual(original.blocks.get(b), guess.z, 1, Entries.NONE);
            for (int e = 0; e < pattern.size() && !isFree(b); e++) {
                int i = pattern.row[e];
                int j = pattern.column[e];
                sum += (i == j ? 1 : 2)
                        * guess.x.get(b).get(i, j)
                        * guess.y.get(b).get(i, j);
            }
        }
        return sum > 0 ? sum / (double) original.degree() : 1;
    }

    private SymmetricMatrix difference(int block, Lookup pairs) {
        return DiagonalMatrix.of(
                original.blocks.get(block).order, v -> pairs.get(2 * v, 2 * v) - pairs.get(2 * v + 1, 2 * v + 1));
    }

    /** The positive and the negative part of each x, both raised by margin · (1 + |x|). */
    private SymmetricMatrix parts(int block, Lookup free, double margin) {
        return DiagonalMatrix.of(reduced.blocks.get(block).order, v -> {
            double x = free.get(v / 2, v / 2);
            return Math.max(0, v % 2 == 0 ? x : -x) + margin * (1 + Math.abs(x));
        });
    }

    private <T> List<T> replaced(List<T> blocks, IntFunction<T> ofFreeBlock) {
        List<T> result = new ArrayList<>(blocks);
        for (int b = 0; b < result.size(); b++) {
            if (isFree(b)) {
                result.set(b, ofFreeBlock.apply(b));
            }
        }
        return result;
    }
}
