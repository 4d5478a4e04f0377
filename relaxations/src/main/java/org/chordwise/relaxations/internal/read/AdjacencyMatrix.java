package org.chordwise.relaxations.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.Decimals;

/** A square matrix of weights, with or without a line for its order. Spaces or commas part the numbers. */
final class AdjacencyMatrix {
    private AdjacencyMatrix() {}

    static Reading read(Text text) throws InvalidFileException {
        Words first = new Words(text, text.next(0), true).require(1, Integer.MAX_VALUE, "a row of the matrix");
        boolean counted = first.size() == 1 && text.next(first.index + 1) < text.size();
        int n = counted ? first.vertexCount(0) : first.size();
        if (n == 1 && !counted && !first.get(0).equals("0")) {
            throw first.error("the file ends after its first number");
        }
        Arcs arcs = new Arcs();
        int row = 0;
        for (int index = counted ? text.next(first.index + 1) : first.index;
                index < text.size();
                index = text.next(index + 1), row++) {
            Words line = new Words(text, index, true).require(n, n, "a row of " + n + " numbers");
            if (row == n) {
                throw line.error("the matrix has more than " + n + " rows");
            }
            for (int column = 0; column < n; column++) {
                double weight = line.number(column, "a weight");
                if (weight != 0) {
                    arcs.add(row, column, weight);
                }
            }
        }
        if (row < n) {
            throw text.error(text.size() - 1, "the matrix ends after " + row + " of its " + n + " rows");
        }
        return arcs.numbered(GraphFile.Format.ADJACENCY, n, 1);
    }

    /** Whether a file that could be a table starts with a row of numbers that is no edge. */
    static boolean isPlainly(Text text) {
        Words first = new Words(text, text.next(0), true);
        return first.size() > 1 && IntStream.range(0, first.size()).allMatch(first::isNumber) && !isRatherEdges(text);
    }

    /** Rows of two or three numbers are edges, unless they are a symmetric matrix with a zero diagonal. */
    static boolean isRatherEdges(Text text) {
        int n = new Words(text, text.next(0), true).size();
        List<Words> rows = new ArrayList<>();
        for (int index = text.next(0);
                index < text.size() && rows.size() <= n && n <= 3;
                index = text.next(index + 1)) {
            rows.add(new Words(text, index, true));
        }
        boolean matrix = rows.size() == n && rows.stream().allMatch(row -> row.size() == n);
        for (int k = 0; matrix && k < n * n; k++) {
            String entry = rows.get(k / n).get(k % n);
            matrix = k / n == k % n
                    ? Decimals.parse(entry) == 0
                    : entry.equals(rows.get(k % n).get(k / n));
        }
        return (n == 2 || n == 3) && !matrix;
    }
}
