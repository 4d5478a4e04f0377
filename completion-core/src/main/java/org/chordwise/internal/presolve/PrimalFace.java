package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Residuals;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Facial reduction of X. A constraint Σ f fᵀ • X = 0 says that X f = 0 for each f, so no feasible X is definite. With X = V R Vᵀ
 * for a basis V of what is left, the constraint is gone, and R may have an interior.
 *
 * <p>On the way back, the multipliers of those constraints cost nothing, and are raised until Y is in its cone.
 */
public final class PrimalFace implements Reduction {
    /** A block in which V does more than select vertices is restored in full, so its order is limited. */
    static final int LARGEST_FULL = 4000;

    private final Sdp original;

    /** The multipliers whose combination G is the sum of those constraints, each scaled to entries of at most 1. */
    private final double[] exposing;

    private final Map<Integer, FaceBasis> bases = new TreeMap<>();
    private final int[] kept;
    private final Sdp reduced;

    /** Returns null where no constraint shows a face. */
    public static @Nullable PrimalFace of(Sdp sdp) {
        double[] exposing = exposing(sdp);
        return Doubles.largestMagnitude(exposing) == 0 ? null : new PrimalFace(sdp, exposing);
    }

    /** Whether some constraint shows a face. */
    public static boolean exists(Sdp sdp) {
        return Doubles.largestMagnitude(exposing(sdp)) > 0;
    }

    /** Whether there is a face, and none of its constraints is diagonal in a block. */
    public static boolean keepsEveryVertex(Sdp sdp) {
        double[] exposing = exposing(sdp);
        for (BlockData block : sdp.blocks) {
            for (int part = 0; part < block.parts(); part++) {
                if (exposing[block.constraints[part]] != 0
                        && IntStream.range(block.from(part), block.to(part))
                                .allMatch(e -> block.entries.row[e] == block.entries.column[e])) {
                    return false;
                }
            }
        }
        return Doubles.largestMagnitude(exposing) > 0;
    }

    private static double[] exposing(Sdp sdp) {
        double[] largest = new double[sdp.constraints()];
        boolean[] unfit = new boolean[largest.length];
        for (BlockData block : sdp.blocks) {
            for (int part = 0; part < block.parts(); part++) {
                int k = block.constraints[part];
                SemidefinitePart found = unfit[k] || sdp.rhs[k] != 0 ? null : SemidefinitePart.of(block, part);
                if (found == null
                        || found.sign() * largest[k] < 0
                        || (block.order > LARGEST_FULL
                                && found.factors().stream().anyMatch(f -> f.keys.length > 1))) {
                    unfit[k] = true;
                } else {
                    double size = Doubles.largestMagnitude(
                            Arrays.copyOfRange(block.entries.value, block.from(part), block.to(part)));
                    largest[k] = found.sign() * Math.max(Math.abs(largest[k]), size);
                }
            }
        }
        Arrays.setAll(largest, k -> unfit[k] || largest[k] == 0 ? 0 : 1 / largest[k]);
        return largest;
    }

    private PrimalFace(Sdp sdp, double[] exposing) {
        original = sdp;
        this.exposing = exposing;
        kept = IntStream.range(0, exposing.length).filter(k -> exposing[k] == 0).toArray();
        int[] number = new int[exposing.length];
        Arrays.setAll(number, k -> exposing[k] == 0 ? Arrays.binarySearch(kept, k) : -1);
        List<BlockData> blocks = new ArrayList<>();
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            List<SparseRow> factors = new ArrayList<>();
            for (int part = 0; part < block.parts(); part++) {
                if (number[block.constraints[part]] < 0) {
                    factors.addAll(Objects.requireNonNull(SemidefinitePart.of(block, part))
                            .factors());
                }
            }
            if (factors.isEmpty()) {
                blocks.add(block.renumbered(number));
            } else {
                FaceBasis basis = new FaceBasis(block.order, factors);
                bases.put(b, basis);
                blocks.add(inBasis(block, basis, number));
            }
        }
        reduced = new Sdp(blocks, Doubles.gather(sdp.rhs, kept), sdp.constant);
    }

    private static BlockData inBasis(BlockData block, FaceBasis basis, int[] number) {
        BlockBuilder builder = new BlockBuilder();
        for (int part = BlockData.OBJECTIVE; part < block.parts(); part++) {
            int matrix = part == BlockData.OBJECTIVE ? part : number[block.constraints[part]];
            if (part == BlockData.OBJECTIVE || matrix >= 0) {
                basis.reduce(
                        block.entries,
                        block.from(part),
                        block.to(part),
                        (i, j, value) -> builder.add(matrix, i, j, value));
            }
        }
        return builder.build(basis.size(), block.cone);
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        double[] z = Doubles.scatter(point.z, kept, exposing.length);
        double cost = ray ? 0 : 1;
        double size = ray ? Doubles.largestMagnitude(z) : 1 + original.largestCost();
        Map<Integer, Double> shifts = new HashMap<>();
        double multiple = 0;
        for (int b : bases.keySet()) {
            BlockData block = original.blocks.get(b);
            Entries g = Residuals.dual(block, exposing, 0, Entries.NONE).merged();
            Lift lift = Lift.of(
                    block.order,
                    Residuals.dual(block, z, cost, Entries.NONE),
                    g,
                    Lift.LARGEST * size / Doubles.norm(g.value));
            multiple = Math.max(multiple, lift.multiple());
            shifts.put(b, lift.shift());
        }
        Doubles.addScaled(z, multiple, exposing);
        List<SymmetricMatrix> x = new ArrayList<>(point.x);
        List<Entries> y = new ArrayList<>(point.y);
        bases.forEach((b, basis) -> {
            BlockData block = original.blocks.get(b);
            x.set(b, basis.expand(point.x.get(b)));
            y.set(
                    b,
                    Residuals.dual(
                            block,
                            z,
                            cost,
                            Entries.scaledIdentity(block.order, -Objects.requireNonNull(shifts.get(b)))));
        });
        return new Point(z, x, y);
    }

    /** The original's iterates lie off the face, and their part on it is far from the central path. */
    @Override
    public Optional<Guess> reduce(Guess guess) {
        return Optional.empty();
    }
}
