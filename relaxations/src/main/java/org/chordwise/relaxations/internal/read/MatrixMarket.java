package org.chordwise.relaxations.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.GraphFile;

/** A square Matrix Market file, as coordinates or as an array. Its entries off the diagonal are the edges. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile(
            "(?i)\\s*%+\\s*MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|pattern)\\s+(general|symmetric)\\s*");

    private MatrixMarket() {}

    /** The line of the banner among the leading comments, or −1. */
    static int banner(Text text) {
        for (int index = 0, end = text.next(0); index < end; index++) {
            if (text.line(index)
                    .matches("(?i)\\s*%+\\s*MatrixMarket\\s+\\w+\\s+(coordinate|array).*|%%MatrixMarket.*")) {
                return index;
            }
        }
        return -1;
    }

    static Reading read(Text text) throws InvalidFileException {
        int at = Math.max(0, banner(text));
        Matcher banner = BANNER.matcher(text.line(at));
        if (!banner.matches()) {
            throw text.error(
                    at,
                    "a graph needs the banner of a matrix that is real, integer or pattern, and general or symmetric");
        }
        boolean array = banner.group(1).equalsIgnoreCase("array");
        boolean symmetric = banner.group(3).equalsIgnoreCase("symmetric");
        int width = array ? 1 : banner.group(2).equalsIgnoreCase("pattern") ? 2 : 3;
        Words sizes = text.words(text.next(0)).require(array ? 2 : 3, array ? 2 : 3, "the sizes of the matrix");
        int n = sizes.vertexCount(0);
        if (sizes.vertexCount(1) != n) {
            throw sizes.error("a graph needs a square matrix, and this is " + n + " by " + sizes.get(1));
        }
        long count = !array ? sizes.edgeCount(2) : symmetric ? n * (n + 1L) / 2 : (long) n * n;
        Arcs arcs = new Arcs();
        long read = 0;
        for (int index = text.next(sizes.index + 1), row = 0, column = 0;
                index < text.size();
                index = text.next(index + 1)) {
            Words entry = text.words(index)
                    .require(
                            width,
                            width,
                            width == 1
                                    ? "one number"
                                    : width == 2 ? "a row and a column" : "a row, a column and a value");
            if (read++ == count) {
                throw entry.error("there are more entries than the " + count + " that the sizes give");
            }
            if (width == 2) {
                arcs.add(entry.vertex(0, n), entry.vertex(1, n));
            } else if (width == 3) {
                arcs.add(entry.vertex(0, n), entry.vertex(1, n), entry.number(2, "a value"));
            } else if (entry.number(0, "a value") != 0) {
                arcs.add(row, column, entry.number(0, "a value"));
            }
            if (++row == n) {
                column++;
                row = symmetric ? column : 0;
            }
        }
        if (read < count) {
            throw text.error(text.size() - 1, "the file ends after " + read + " of its " + count + " entries");
        }
        return arcs.numbered(GraphFile.Format.MATRIX_MARKET, n, 1);
    }
}
