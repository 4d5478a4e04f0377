package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.supernodal.Completion;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Facial reduction of Y. Where no matrix has the diagonal entry of a vertex v, Y_vv is 0, and so is all of Y's row v. The
 * entries X_vj are then free variables, and the vertex is gone. They go to a new block, which comes last.
 *
 * <p>On the way back, X_vv costs nothing, and is raised until X is in its cone.
 */
public final class DualFace implements Reduction {
    /** The vertices of a block that stay, and the positions that became the free variables from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Cut(int[] kept, long[] positions, int first) {}

    private final Sdp original;
    private final Map<Integer, Cut> cuts = new TreeMap<>();
    private final Sdp reduced;

    /** Returns null where every vertex has a diagonal entry. */
    public static @Nullable DualFace of(Sdp sdp) {
        DualFace step = new DualFace(sdp);
        return step.cuts.isEmpty() ? null : step;
    }

    private DualFace(Sdp sdp) {
        original = sdp;
        List<BlockData> blocks = new ArrayList<>(sdp.blocks);
        BlockBuilder free = new BlockBuilder();
        int count = 0;
        for (int b = 0; b < blocks.size(); b++) {
            BlockData block = blocks.get(b);
            int[] kept =
                    block.coupledOrder() > 1 && block.order <= PrimalFace.LARGEST_FULL ? withDiagonal(block) : null;
            if (kept != null && kept.length < block.order) {
                Cut cut = new Cut(kept, freedPositions(block.entries, kept), count);
                cuts.put(b, cut);
                count += cut.positions().length;
                blocks.set(b, divide(block, cut, free));
            }
        }
        blocks.add(free.build(count, Cone.FREE));
        reduced = new Sdp(blocks, sdp.rhs, sdp.constant);
    }

    private static int[] withDiagonal(BlockData block) {
        BitSet found = new BitSet(block.order);
        for (int e = 0; e < block.entries.size(); e++) {
            if (block.entries.row[e] == block.entries.column[e]) {
                found.set(block.entries.row[e]);
            }
        }
        return found.stream().toArray();
    }

    private static long[] freedPositions(Entries entries, int[] kept) {
        return IntStream.range(0, entries.size())
                .filter(e -> Arrays.binarySearch(kept, entries.row[e]) < 0
                        || Arrays.binarySearch(kept, entries.column[e]) < 0)
                .mapToLong(entries::position)
                .sorted()
                .distinct()
                .toArray();
    }

    private static BlockData divide(BlockData block, Cut cut, BlockBuilder free) {
        BlockBuilder rest = new BlockBuilder();
        Entries entries = block.entries;
        block.forEach((matrix, e) -> {
            int freed = Arrays.binarySearch(cut.positions(), entries.position(e));
            if (freed >= 0) {
                free.add(matrix, cut.first() + freed, cut.first() + freed, entries.weight(e));
            } else {
                rest.add(
                        matrix,
                        Arrays.binarySearch(cut.kept(), entries.row[e]),
                        Arrays.binarySearch(cut.kept(), entries.column[e]),
                        entries.value[e]);
            }
        });
        return rest.build(cut.kept().length, block.cone);
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        int last = original.blocks.size();
        List<SymmetricMatrix> x = new ArrayList<>(point.x.subList(0, last));
        List<Entries> y = new ArrayList<>(point.y.subList(0, last));
        cuts.forEach((b, cut) -> {
            x.set(b, joined(original.blocks.get(b).order, cut, point.x.get(b), point.x.get(last), ray));
            y.set(b, point.y.get(b).renamed(cut.kept()));
        });
        return new Point(point.z, x, y);
    }

    private SymmetricMatrix joined(int order, Cut cut, SymmetricMatrix rest, Lookup free, boolean ray) {
        Entries.Builder x = new Entries.Builder();
        rest.forEachEntry(x.through(cut.kept()));
        for (int k = 0; k < cut.positions().length; k++) {
            x.accept(
                    (int) cut.positions()[k],
                    (int) (cut.positions()[k] >> 32),
                    free.get(cut.first() + k, cut.first() + k));
        }
        int[] gone = IntStream.range(0, order)
                .filter(v -> Arrays.binarySearch(cut.kept(), v) < 0)
                .toArray();
        Entries known = x.build();
        double size = ray
                ? Doubles.largestMagnitude(known.value)
                : Measures.Scales.of(original).primal();
        Lift lift = Lift.of(
                order, known, Entries.scaledIdentity(gone.length, 1).renamed(gone), Lift.LARGEST * size / order);
        for (int v = 0; v < order; v++) {
            x.accept(v, v, lift.shift() + (Arrays.binarySearch(gone, v) >= 0 ? lift.multiple() : 0));
        }
        return Completion.ofWhole(order, x.build());
    }

    /** The original's iterates lie off the face, and their part on it is far from the central path. */
    @Override
    public Optional<Guess> reduce(Guess guess) {
        return Optional.empty();
    }
}
