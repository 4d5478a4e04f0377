package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * The same problem with its sides exchanged. The solutions of F(X) = c are X0 + Σ t_i N_i, so the primal is a dual problem
 * in the multipliers t, with the data F0′ = −X0, Fi′ = N_i and c_i′ = −F0 • N_i. Its Y′ is X, its X′ is Y, and its objectives
 * have the other sign. With N independent entries in X it has N − m constraints, which is few where most are inequalities,
 * or say that two entries are equal.
 */
public final class Dualisation implements Reduction {
    /** It must leave at most this share of the constraints, to be worth pricing. */
    private static final double FEWER = 0.8;

    // The entries that the elimination may make: a multiple of the problem's, and some to spare.
    private static final long GROWTH = 8;
    private static final long SPARE_FILL = 200_000;

    private final Sdp original;
    private final Coordinates coordinates;
    private final RowEchelon echelon;
    private final SparseRow[] solutions;
    private final int[] parameters;
    private final double[] cost;
    private final Sdp reduced;

    /** Takes a problem whose one free block, if any, is the last. Returns null where the dual form would not be smaller. */
    public static @Nullable Dualisation of(Sdp sdp) {
        if (!(share(sdp) > 0 && share(sdp) <= FEWER) || sdp.degree() == 0) {
            return null;
        }
        Coordinates coordinates = new Coordinates(sdp);
        RowEchelon echelon = new RowEchelon(
                coordinates.constraints(),
                coordinates.size(),
                coordinates::isFree,
                SPARE_FILL + GROWTH * sdp.entries());
        SparseRow[] solutions = echelon.eliminate() ? echelon.solutions() : null;
        return solutions == null ? null : new Dualisation(sdp, coordinates, echelon, solutions);
    }

    /** The constraints of the dual form over those of the problem. */
    public static double share(Sdp sdp) {
        return (double) Coordinates.count(sdp) / sdp.constraints() - 1;
    }

    private Dualisation(Sdp sdp, Coordinates coordinates, RowEchelon echelon, SparseRow[] solutions) {
        original = sdp;
        this.coordinates = coordinates;
        this.echelon = echelon;
        this.solutions = solutions;
        parameters = echelon.parameters();
        cost = new double[coordinates.size()];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            coordinates.add(b, sdp.blocks.get(b).entries, 0, sdp.blocks.get(b).to(BlockData.OBJECTIVE), cost);
        }
        reduced = assemble();
    }

    /** A free variable is under no condition, so its block has no counterpart. */
    private int conicBlocks() {
        return original.blocks.size() - (original.has(Cone.FREE) ? 1 : 0);
    }

    private Sdp assemble() {
        BlockBuilder[] builders = new BlockBuilder[original.blocks.size()];
        Arrays.setAll(builders, b -> new BlockBuilder());
        double[] rhs = new double[parameters.length];
        double constant = -original.constant;
        for (int at = 0; at < solutions.length; at++) {
            SparseRow x = solutions[at];
            BlockBuilder builder = builders[coordinates.block[at]];
            builder.add(BlockData.OBJECTIVE, coordinates.row[at], coordinates.column[at], -x.rhs);
            constant -= cost[at] * x.rhs;
            for (int e = 0; e < x.keys.length; e++) {
                int i = Arrays.binarySearch(parameters, (int) x.keys[e]);
                builder.add(i, coordinates.row[at], coordinates.column[at], -x.values[e]);
                rhs[i] += cost[at] * x.values[e];
            }
        }
        return new Sdp(
                IntStream.range(0, conicBlocks())
                        .mapToObj(b -> builders[b].build(original.blocks.get(b).order, original.blocks.get(b).cone))
                        .toList(),
                rhs,
                constant);
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    /** z is such that Fᵀz − F0 = Y holds at the pivots of the elimination. */
    @Override
    public Point restore(Point point, boolean ray) {
        List<SymmetricMatrix> x = new ArrayList<>();
        List<Entries> y = new ArrayList<>();
        double[] wanted = ray ? new double[cost.length] : cost.clone();
        for (int b = 0; b < conicBlocks(); b++) {
            BlockData block = original.blocks.get(b);
            x.add(held(block, point.y.get(b)));
            Entries.Builder slack = new Entries.Builder();
            // Y must be in its cone, which a converted X′ is only after a raise of its diagonal.
            double raise = point.x.get(b).negativity();
            point.x.get(b).forEachEntry((i, j, value) -> slack.accept(i, j, i == j ? value + raise : value));
            y.add(slack.build());
            coordinates.add(b, y.get(b), 0, slack.size(), wanted);
        }
        if (original.has(Cone.FREE)) {
            double[] t = Doubles.scatter(point.z, parameters, cost.length);
            int last = conicBlocks();
            x.add(DiagonalMatrix.of(original.blocks.get(last).order, v -> {
                SparseRow free = solutions[coordinates.of(last, v, v)];
                double value = ray ? 0 : free.rhs;
                for (int e = 0; e < free.keys.length; e++) {
                    value -= free.values[e] * t[(int) free.keys[e]];
                }
                return value;
            }));
            y.add(Entries.NONE);
        }
        return new Point(echelon.multipliers(wanted), x, y);
    }

    private static SymmetricMatrix held(BlockData block, Entries entries) {
        if (block.coupledOrder() > 1) {
            return Completion.ofWhole(block.order, entries);
        }
        double[] diagonal = new double[block.order];
        entries.forEach((v, same, value) -> diagonal[v] += value);
        return new DiagonalMatrix(diagonal);
    }

    @Override
    public Optional<Guess> reduce(Guess guess) {
        double[] t = new double[parameters.length];
        Arrays.setAll(
                t,
                i -> guess.x
                        .get(coordinates.block[parameters[i]])
                        .get(coordinates.row[parameters[i]], coordinates.column[parameters[i]]));
        return Optional.of(new Guess(t, guess.y.subList(0, conicBlocks()), guess.x.subList(0, conicBlocks())));
    }
}
