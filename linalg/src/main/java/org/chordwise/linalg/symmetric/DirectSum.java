package org.chordwise.linalg.symmetric;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.chordwise.linalg.arrays.Sorting;

/** Matrices on disjoint sets of vertices, with zeros between and around them. */
public final class DirectSum implements SymmetricMatrix {
    private final int order;
    private final List<SymmetricMatrix> pieces;
    private final List<int[]> verticesOfPiece;

    // For each vertex that a piece covers, ascending: the piece, and the index in it.
    private final int[] covered;
    private final int[] pieceOf;
    private final int[] indexOf;

    public DirectSum(int order, List<SymmetricMatrix> pieces, List<int[]> verticesOfPiece) {
        this.order = order;
        this.pieces = pieces;
        this.verticesOfPiece = verticesOfPiece;
        covered = Sorting.distinct(
                verticesOfPiece.stream().flatMapToInt(Arrays::stream).toArray());
        pieceOf = new int[covered.length];
        indexOf = new int[covered.length];
        for (int piece = 0; piece < pieces.size(); piece++) {
            int[] vertices = verticesOfPiece.get(piece);
            for (int index = 0; index < vertices.length; index++) {
                pieceOf[find(vertices[index])] = piece;
                indexOf[find(vertices[index])] = index;
            }
        }
    }

    /** The direct sum, or the one piece itself where it covers every vertex. Each piece's vertices ascend. */
    public static SymmetricMatrix of(int order, List<SymmetricMatrix> pieces, List<int[]> verticesOfPiece) {
        return pieces.size() == 1 && verticesOfPiece.get(0).length == order
                ? pieces.get(0)
                : new DirectSum(order, pieces, verticesOfPiece);
    }

    private int find(int vertex) {
        return covered.length == order ? vertex : Arrays.binarySearch(covered, vertex);
    }

    @Override
    public double get(int row, int column) {
        int i = find(row);
        int j = find(column);
        return i < 0 || j < 0 || pieceOf[i] != pieceOf[j]
                ? 0
                : pieces.get(pieceOf[i]).get(indexOf[i], indexOf[j]);
    }

    @Override
    public void forEachOnPattern(EntrySink sink) {
        for (int piece = 0; piece < pieces.size(); piece++) {
            pieces.get(piece).forEachOnPattern(sink.through(verticesOfPiece.get(piece)));
        }
    }

    @Override
    public void forEachEntry(EntrySink sink) {
        for (int piece = 0; piece < pieces.size(); piece++) {
            pieces.get(piece).forEachEntry(sink.through(verticesOfPiece.get(piece)));
        }
    }

    @Override
    public double[] sample(RandomGenerator random) {
        double[] sample = new double[order];
        for (int piece = 0; piece < pieces.size(); piece++) {
            double[] part = pieces.get(piece).sample(random);
            for (int index = 0; index < part.length; index++) {
                sample[verticesOfPiece.get(piece)[index]] = part[index];
            }
        }
        return sample;
    }

    @Override
    public double negativity() {
        return pieces.stream().mapToDouble(SymmetricMatrix::negativity).max().orElse(0);
    }

    @Override
    public void forEachPiece(Pieces target) {
        for (int piece = 0; piece < pieces.size(); piece++) {
            int[] vertices = verticesOfPiece.get(piece);
            pieces.get(piece).forEachPiece(target.through(v -> vertices[v], 0));
        }
    }

    @Override
    public boolean fixes(int row, int column) {
        int i = find(row);
        int j = find(column);
        return i < 0
                || j < 0
                || pieceOf[i] != pieceOf[j]
                || pieces.get(pieceOf[i]).fixes(indexOf[i], indexOf[j]);
    }
}
