package org.chordwise.relaxations.internal.read;

import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.GraphFile;

/** Gset, rudy, Biq Mac and CSDP: "n m", on one line or two, or "n n m", and then exactly m edges. */
final class CountedEdges {
    private CountedEdges() {}

    static Reading read(Text text) throws InvalidFileException {
        Words header = text.words(text.next(0)).require(1, 3, "the numbers of vertices and edges");
        int n = header.vertexCount(0);
        if (header.size() == 3 && !header.get(0).equals(header.get(1))) {
            header.require(1, 2, "the numbers of vertices and edges");
        }
        Words counts = header.size() > 1
                ? header
                : text.words(text.next(header.index + 1)).require(1, 1, "the number of edges");
        long m = counts.edgeCount(counts.size() - 1);
        int body = text.next(counts.index + 1);
        int width = Math.max(2, Math.min(3, text.words(body).size()));
        Arcs arcs = new Arcs();
        int zeroAt = -1;
        int lastAt = -1;
        for (int index = body; index < text.size(); index = text.next(index + 1)) {
            Words edge =
                    text.words(index).require(width, width, width == 2 ? "two vertices" : "two vertices and a weight");
            int u = (int) edge.whole(0, 0, n, "a vertex");
            int v = (int) edge.whole(1, 0, n, "a vertex");
            zeroAt = zeroAt < 0 && Math.min(u, v) == 0 ? index : zeroAt;
            lastAt = lastAt < 0 && Math.max(u, v) == n ? index : lastAt;
            if (zeroAt >= 0 && lastAt >= 0) {
                throw text.error(
                        zeroAt,
                        "there is a vertex 0 and, on line " + (lastAt + 1) + ", a vertex " + n + ", but only " + n
                                + " vertices");
            }
            if (arcs.size() == m) {
                throw edge.error("there are more edges than the " + m + " that line " + (counts.index + 1) + " counts");
            }
            if (width == 2) {
                arcs.add(u, v);
            } else {
                arcs.add(u, v, edge.number(2, "a weight"));
            }
        }
        if (arcs.size() < m) {
            throw text.error(
                    text.size() - 1,
                    "the file ends after " + arcs.size() + " of the " + m + " edges that line " + (counts.index + 1)
                            + " counts");
        }
        int first = zeroAt < 0 ? 1 : 0;
        if (first == 0) {
            arcs.notes.add("the vertices are numbered from 0");
        }
        if (width == header.size() && m > 0) {
            arcs.notes.add(
                    "line " + (header.index + 1) + " was read as the counts of vertices and edges, and not as an edge");
        }
        return arcs.finish(GraphFile.Format.GSET, n, v -> v - first, v -> Integer.toString(v + first));
    }
}
