package org.chordwise.relaxations.internal.read;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.chordwise.InvalidFileException;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.relaxations.GraphFile;

/** METIS and Chaco: "n m [fmt [ncon]]", then one line for each vertex, which is blank for one without neighbours. */
final class Metis {
    private Metis() {}

    static Reading read(Text text) throws InvalidFileException {
        Words header = text.words(text.next(0)).require(2, 4, "the numbers of vertices and edges");
        int n = header.vertexCount(0);
        long m = header.edgeCount(1);
        if (header.size() > 2 && !header.get(2).matches("[01]{1,3}")) {
            throw header.error("the format must be up to three digits 0 or 1, and is " + Text.quoted(header.get(2)));
        }
        int flags = header.size() > 2 ? Integer.parseInt(header.get(2), 2) : 0;
        int constraints = header.size() > 3 ? (int) header.whole(3, 0, 1000, "the number of vertex weights") : 1;
        int skipped = (flags >> 2) + (flags >> 1 & 1) * Math.max(1, constraints);
        Arcs arcs = new Arcs();
        // Each arc that points back must match one that is waiting here.
        Map<Long, Double> unmatched = new HashMap<>();
        IntList lineOf = new IntList();
        for (int index = header.index + 1; index < text.size(); index++) {
            Words line = text.words(index);
            if (!text.isComment(index) && lineOf.size() < n) {
                readVertex(line, lineOf.size(), n, skipped, 1 + (flags & 1), arcs, unmatched);
                lineOf.add(index);
            } else if (line.size() > 0) {
                throw line.error("there are more lines than the " + n + " vertices");
            }
        }
        // An editor may have cut the blank lines of the last vertices.
        if (lineOf.size() < n && (skipped > 0 || arcs.size() != 2 * m || m == 0)) {
            throw text.error(text.size() - 1, "the file ends after " + lineOf.size() + " of its " + n + " vertices");
        }
        if (!unmatched.isEmpty()) {
            long edge = Collections.min(unmatched.keySet());
            throw text.error(
                    lineOf.get((int) (edge >> 32)),
                    "vertex " + ((int) edge + 1) + " is a neighbour here, but does not list this vertex");
        }
        if (arcs.size() != 2 * m) {
            throw text.error(
                    text.size() - 1,
                    "the vertices have " + arcs.size() / 2 + " edges, and line " + (header.index + 1) + " counts " + m);
        }
        if (skipped > 0) {
            arcs.notes.add("vertex weights were ignored");
        }
        return arcs.numbered(GraphFile.Format.METIS, n, 1);
    }

    private static void readVertex(
            Words line, int vertex, int n, int skipped, int step, Arcs arcs, Map<Long, Double> unmatched)
            throws InvalidFileException {
        line.require(skipped, Integer.MAX_VALUE, skipped + " vertex weights");
        if ((line.size() - skipped) % step != 0) {
            throw line.error("the last neighbour has no weight");
        }
        for (int k = 0; k < skipped; k++) {
            line.number(k, "a vertex weight");
        }
        for (int k = skipped; k < line.size(); k += step) {
            int other = line.vertex(k, n);
            double weight = step == 1 ? 1 : line.number(k + 1, "a weight");
            long edge = Entries.position(vertex, other);
            if (other == vertex || (other > vertex && unmatched.put(edge, weight) != null)) {
                throw line.error(
                        "vertex " + (vertex + 1) + (other == vertex ? " lists itself" : " lists a neighbour twice"));
            }
            if (other < vertex && !Double.valueOf(weight).equals(unmatched.remove(edge))) {
                throw line.error("vertex " + (other + 1)
                        + " is a neighbour here, but does not list this vertex once with the same weight");
            }
            arcs.add(vertex, other, weight);
        }
    }
}
