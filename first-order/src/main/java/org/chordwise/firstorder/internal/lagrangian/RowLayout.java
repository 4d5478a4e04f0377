package org.chordwise.firstorder.internal.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.arrays.UnionFind;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.RankOne;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Which constraints V keeps by its form, and the order of its rows. A diagonal block of X that the constraints fix to a
 * diagonal matrix is a frame: scaled, its rows of V are orthonormal. Frames come first, then the other vertices but the slacks.
 */
final class RowLayout {
    /** A larger frame would make a projection cost more than the products do. */
    private static final int LARGEST_FRAME = 8;

    /** A constraint f fᵀ • X = 0 on at least so many vertices is kept as Vᵀf = 0. */
    private static final int LEAST_BALANCE = 16;

    /** The one entry of a constraint that has no other, between two vertices. */
    record Single(int constraint, int first, int second, double value) {}

    /** A constraint scale · f fᵀ • X = 0, with f by rows of V, scaled, and of length 1. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Balance(int constraint, double[] vector, double scale) {}

    final Sdp sdp;

    /** The first vertex of each block, and last their number. */
    final int[] first;

    final Slacks slacks;

    /** The row of each vertex, or −1. */
    final int[] rowOf;

    /** The length that a vertex's row of V is multiplied by. */
    final double[] scale;

    final int rows;

    /** The first row of each frame, and last the number of their rows. */
    final int[] frameStart;

    /** The constraints of the frames. */
    final List<Single> fixed = new ArrayList<>();

    final @Nullable Balance balance;

    /** The constraints that go into the augmented Lagrangian. */
    final int[] penalised;

    /** Takes a problem without free variables. */
    RowLayout(Sdp sdp) {
        this.sdp = sdp;
        first = new int[sdp.blocks.size() + 1];
        int[] parts = new int[sdp.constraints()];
        for (int b = 0; b < sdp.blocks.size(); b++) {
            first[b + 1] = first[b] + sdp.blocks.get(b).order;
            Arrays.stream(sdp.blocks.get(b).constraints).forEach(k -> parts[k]++);
        }
        slacks = new Slacks(sdp, first);
        scale = Doubles.filled(slacks.isSlack.length, 1);
        rowOf = new int[scale.length];
        Arrays.fill(rowOf, -1);
        frameStart = findFrames(parts);
        int row = frameStart[frameStart.length - 1];
        for (int v = 0; v < rowOf.length; v++) {
            rowOf[v] = rowOf[v] >= 0 || slacks.isSlack[v] ? rowOf[v] : row++;
        }
        rows = Math.max(1, row);
        Balance found = findBalance(parts);
        balance = found;
        fixed.forEach(single -> parts[single.constraint()] = -1);
        penalised = IntStream.range(0, parts.length)
                .filter(k -> parts[k] >= 0 && (found == null || k != found.constraint()))
                .toArray();
    }

    private int[] findFrames(int[] parts) {
        boolean[] unit = new boolean[scale.length];
        forEachSingle(parts, single -> {
            double square = sdp.rhs[single.constraint()] / single.value();
            int v = single.first();
            if (v == single.second() && square > 0 && !unit[v] && !slacks.isSlack[v]) {
                unit[v] = true;
                scale[v] = Math.sqrt(square);
                fixed.add(single);
            }
        });
        Map<Long, Single> zeros = new LinkedHashMap<>();
        UnionFind joined = new UnionFind(unit.length);
        forEachSingle(parts, single -> {
            if (single.first() != single.second()
                    && sdp.rhs[single.constraint()] == 0
                    && unit[single.first()]
                    && unit[single.second()]) {
                zeros.putIfAbsent(Entries.position(single.first(), single.second()), single);
                joined.join(single.first(), single.second());
            }
        });
        int[] pairs = new int[unit.length];
        zeros.values().forEach(single -> pairs[joined.find(single.first())]++);
        Sorting.Buckets sets = joined.sets();
        IntPredicate isFrame =
                set -> sets.size(set) <= LARGEST_FRAME && 2 * pairs[set] == sets.size(set) * (sets.size(set) - 1);
        zeros.values().stream()
                .filter(single -> isFrame.test(joined.find(single.first())))
                .forEach(fixed::add);
        IntList starts = new IntList();
        int row = 0;
        for (int v : sets.items) {
            if (unit[v]) {
                if (joined.find(v) == v || !isFrame.test(joined.find(v))) {
                    starts.add(row);
                }
                rowOf[v] = row++;
            }
        }
        starts.add(row);
        return starts.toArray();
    }

    /** Takes how many blocks each constraint is in. */
    private void forEachSingle(int[] parts, Consumer<Single> action) {
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            for (int part = 0; part < block.parts(); part++) {
                int e = block.from(part);
                if (block.size(part) == 1 && parts[block.constraints[part]] == 1) {
                    action.accept(new Single(
                            block.constraints[part],
                            first[b] + block.entries.row[e],
                            first[b] + block.entries.column[e],
                            block.entries.value[e]));
                }
            }
        }
    }

    private @Nullable Balance findBalance(int[] parts) {
        for (int b = 0; b < sdp.blocks.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            for (int part = 0; part < block.parts(); part++) {
                int k = block.constraints[part];
                RankOne found = parts[k] == 1 && sdp.rhs[k] == 0 ? RankOne.of(block, part) : null;
                if (found != null && found.size() >= LEAST_BALANCE) {
                    double[] vector = new double[rows];
                    for (int at = 0; at < found.size(); at++) {
                        int v = first[b] + found.vertices[at];
                        vector[rowOf[v]] = found.factor[at] * scale[v];
                    }
                    double length = Doubles.norm(vector);
                    return new Balance(k, Doubles.scaled(1 / length, vector), found.scale * length * length);
                }
            }
        }
        return null;
    }
}
