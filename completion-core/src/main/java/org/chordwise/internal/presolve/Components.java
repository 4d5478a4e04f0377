package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.arrays.UnionFind;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.DirectSum;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.model.SecondOrderCones;
import org.jspecify.annotations.Nullable;

/**
 * Splits each block into the connected components of its pattern, and drops the vertices that nothing mentions. Vertices
 * with only diagonal data are gathered at the end: one block of all the second-order cones, one of the nonnegative vertices, and
 * then one of the free ones.
 */
final class Components implements Reduction {
    /** The vertices of an original block that became one reduced block. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Piece(int block, int[] vertices) {}

    /** The vertices that are gathered into one vector, each with the block and the vertex that it came from. */
    private static final class Scalars {
        final BlockBuilder data = new BlockBuilder();
        final IntList block = new IntList();
        final IntList vertex = new IntList();

        /** The block that they are, while they are one whole block. Its entries are then not copied. */
        @Nullable
        BlockData whole;

        void add(BlockData source, int[] index) {
            int[] row = source.entries.row;
            source.forEach((matrix, e) -> data.add(matrix, index[row[e]], index[row[e]], source.entries.value[e]));
        }
    }

    private final Sdp original;
    private final Sdp reduced;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Scalars> gathered = new ArrayList<>();

    static @Nullable Reduction of(Sdp sdp) {
        Components step = new Components(sdp);
        return step.reduced.blocks.equals(sdp.blocks) ? null : step;
    }

    private Components(Sdp sdp) {
        original = sdp;
        List<BlockData> blocks = new ArrayList<>();
        Scalars secondOrder = new Scalars();
        Scalars nonnegative = new Scalars();
        Scalars free = new Scalars();
        List<SecondOrderCones> cones = new ArrayList<>();
        for (int b = 0; b < sdp.blocks.size(); b++) {
            Cone cone = sdp.blocks.get(b).cone;
            if (cone instanceof SecondOrderCones own) {
                cones.add(own.restrictedTo(gatherCones(b, secondOrder)));
            } else {
                split(b, blocks, cone == Cone.FREE ? free : nonnegative);
            }
        }
        append(secondOrder, SecondOrderCones.joined(cones), blocks);
        append(nonnegative, Cone.NONNEGATIVE, blocks);
        append(free, Cone.FREE, blocks);
        reduced = new Sdp(blocks, sdp.rhs, sdp.constant);
    }

    private void append(Scalars scalars, Cone cone, List<BlockData> blocks) {
        if (scalars.block.size() > 0) {
            gathered.add(scalars);
            blocks.add(scalars.whole != null ? scalars.whole : scalars.data.build(scalars.block.size(), cone));
        }
    }

    /** Returns the vertices of the block that stay. */
    private int[] gatherCones(int b, Scalars scalars) {
        BlockData block = original.blocks.get(b);
        int[] needed = block.neededVertices();
        int[] index = new int[block.order];
        for (int vertex : needed) {
            index[vertex] = scalars.block.size();
            scalars.block.add(b);
            scalars.vertex.add(vertex);
        }
        if (scalars.whole != null) {
            scalars.add(scalars.whole, Permutations.identity(scalars.whole.order));
        }
        scalars.whole = needed.length == block.order && scalars.block.size() == block.order ? block : null;
        if (scalars.whole == null) {
            scalars.add(block, index);
        }
        return needed;
    }

    private void split(int b, List<BlockData> blocks, Scalars scalars) {
        BlockData block = original.blocks.get(b);
        Entries entries = block.entries;
        UnionFind joined = new UnionFind(block.order);
        boolean[] mentioned = new boolean[block.order];
        for (int e = 0; e < entries.size(); e++) {
            joined.join(entries.row[e], entries.column[e]);
            mentioned[entries.row[e]] = true;
        }
        Sorting.Buckets components = joined.sets();
        if (block.order > 1 && components.size(joined.find(0)) == block.order) {
            pieces.add(new Piece(b, Permutations.identity(block.order)));
            blocks.add(block);
            return;
        }
        BlockBuilder[] builderOf = new BlockBuilder[block.order];
        int[] index = new int[block.order];
        int firstPiece = pieces.size();
        for (int root = 0; root < block.order; root++) {
            if (components.size(root) > 1) {
                int[] vertices = components.of(root);
                BlockBuilder builder = new BlockBuilder();
                for (int k = 0; k < vertices.length; k++) {
                    builderOf[vertices[k]] = builder;
                    index[vertices[k]] = k;
                }
                pieces.add(new Piece(b, vertices));
            } else if (components.size(root) == 1 && mentioned[root]) {
                builderOf[root] = scalars.data;
                index[root] = scalars.block.size();
                scalars.block.add(b);
                scalars.vertex.add(root);
            }
        }
        block.forEach((matrix, e) -> builderOf[entries.row[e]].add(
                matrix, index[entries.row[e]], index[entries.column[e]], entries.value[e]));
        for (Piece piece : pieces.subList(firstPiece, pieces.size())) {
            blocks.add(builderOf[piece.vertices()[0]].build(piece.vertices().length, block.cone));
        }
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        double[][] scalarY = new double[gathered.size()][];
        Arrays.setAll(
                scalarY,
                g -> point.y
                        .get(pieces.size() + g)
                        .diagonal(gathered.get(g).block.size()));
        int[] next = new int[gathered.size()];
        List<SymmetricMatrix> x = new ArrayList<>();
        List<Entries> y = new ArrayList<>();
        for (int b = 0, piece = 0; b < original.blocks.size(); b++) {
            List<SymmetricMatrix> parts = new ArrayList<>();
            List<int[]> vertices = new ArrayList<>();
            Entries.Builder dual = new Entries.Builder();
            for (; piece < pieces.size() && pieces.get(piece).block() == b; piece++) {
                parts.add(point.x.get(piece));
                vertices.add(pieces.get(piece).vertices());
                point.y.get(piece).forEach(dual.through(pieces.get(piece).vertices()));
            }
            IntList lone = new IntList();
            DoubleList values = new DoubleList();
            for (int g = 0; g < next.length; g++) {
                Scalars scalars = gathered.get(g);
                for (; next[g] < scalars.block.size() && scalars.block.get(next[g]) == b; next[g]++) {
                    int k = next[g];
                    lone.add(scalars.vertex.get(k));
                    values.add(point.x.get(pieces.size() + g).get(k, k));
                    if (scalarY[g][k] != 0) {
                        dual.accept(scalars.vertex.get(k), scalars.vertex.get(k), scalarY[g][k]);
                    }
                }
            }
            if (lone.size() > 0) {
                parts.add(new DiagonalMatrix(values.toArray()));
                vertices.add(lone.toArray());
            }
            x.add(DirectSum.of(original.blocks.get(b).order, parts, vertices));
            y.add(dual.build());
        }
        return new Point(point.z, x, y);
    }

    @Override
    public Optional<Guess> reduce(Guess guess) {
        return Optional.of(new Guess(guess.z, reduce(guess.x), reduce(guess.y)));
    }

    private List<Lookup> reduce(List<Lookup> blocks) {
        List<Lookup> result = new ArrayList<>();
        for (Piece piece : pieces) {
            result.add(blocks.get(piece.block()).restricted(piece.vertices()));
        }
        for (Scalars scalars : gathered) {
            result.add((i, j) ->
                    i == j ? blocks.get(scalars.block.get(i)).get(scalars.vertex.get(i), scalars.vertex.get(i)) : 0);
        }
        return result;
    }
}
