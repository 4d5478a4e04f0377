package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.chordal.Permutations;
import org.chordwise.internal.model.BlockBuilder;
import org.chordwise.internal.model.BlockData;
import org.chordwise.internal.model.Guess;
import org.chordwise.internal.model.Point;
import org.chordwise.internal.model.Sdp;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.arrays.UnionFind;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.DirectSum;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Splits each block into the connected components of its pattern. Vertices with only diagonal data join one diagonal
 * block, which comes last, and vertices that nothing mentions are dropped.
 */
final class Components implements Reduction {
    /** The vertices of an original block that became one reduced block. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Piece(int block, int[] vertices) {}

    private final Sdp original;
    private final Sdp reduced;
    private final List<Piece> pieces = new ArrayList<>();

    // The origin of each variable of the diagonal block.
    private final IntList scalarBlock = new IntList();
    private final IntList scalarVertex = new IntList();

    static @Nullable Reduction of(Sdp sdp) {
        Components step = new Components(sdp);
        return step.reduced.blocks.equals(sdp.blocks) ? null : step;
    }

    private Components(Sdp sdp) {
        original = sdp;
        List<BlockData> blocks = new ArrayList<>();
        BlockBuilder scalars = new BlockBuilder();
        for (int b = 0; b < sdp.blocks.size(); b++) {
            split(b, blocks, scalars);
        }
        if (scalarBlock.size() > 0) {
            blocks.add(scalars.build(scalarBlock.size(), true));
        }
        reduced = new Sdp(blocks, sdp.rhs, sdp.constant);
    }

    private void split(int b, List<BlockData> blocks, BlockBuilder scalars) {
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
                builderOf[root] = scalars;
                index[root] = scalarBlock.size();
                scalarBlock.add(b);
                scalarVertex.add(root);
            }
        }
        block.forEach((matrix, e) -> builderOf[entries.row[e]].add(
                matrix, index[entries.row[e]], index[entries.column[e]], entries.value[e]));
        for (Piece piece : pieces.subList(firstPiece, pieces.size())) {
            blocks.add(builderOf[piece.vertices()[0]].build(piece.vertices().length, false));
        }
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    @Override
    public Point restore(Point point, boolean ray) {
        int diagonal = pieces.size();
        Lookup scalarY = scalarBlock.size() > 0 ? point.y.get(diagonal).lookup() : Entries.NONE.lookup();
        List<SymmetricMatrix> x = new ArrayList<>();
        List<Entries> y = new ArrayList<>();
        for (int b = 0, piece = 0, scalar = 0; b < original.blocks.size(); b++) {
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
            for (; scalar < scalarBlock.size() && scalarBlock.get(scalar) == b; scalar++) {
                int vertex = scalarVertex.get(scalar);
                lone.add(vertex);
                values.add(point.x.get(diagonal).get(scalar, scalar));
                dual.accept(vertex, vertex, scalarY.get(scalar, scalar));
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
    public Guess reduce(Guess guess) {
        return new Guess(guess.z, reduce(guess.x), reduce(guess.y));
    }

    private List<Lookup> reduce(List<Lookup> blocks) {
        List<Lookup> result = new ArrayList<>();
        for (Piece piece : pieces) {
            result.add(blocks.get(piece.block()).restricted(piece.vertices()));
        }
        if (scalarBlock.size() > 0) {
            result.add((i, j) ->
                    i == j ? blocks.get(scalarBlock.get(i)).get(scalarVertex.get(i), scalarVertex.get(i)) : 0);
        }
        return result;
    }
}
