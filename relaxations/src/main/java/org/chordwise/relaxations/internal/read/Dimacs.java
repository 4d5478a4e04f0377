package org.chordwise.relaxations.internal.read;

import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.GraphFile;

/** DIMACS: comments "c", one line "p KIND n m", edges "e" or arcs "a", and vertex weights "n". */
final class Dimacs {
    private Dimacs() {}

    /** Whether the first line after the comments is a problem line. A table may have a vertex "c" or "p", but no such line. */
    static boolean matches(Text text) {
        int index = text.next(0);
        while (index < text.size() && text.lead(index) == 'c') {
            index = text.next(index + 1);
        }
        Words first = text.words(index);
        return first.size() >= 3
                && (first.get(0).equals("p")
                        ? first.size() > 3 || first.get(1).equals("edge")
                        : index > text.next(0) && first.get(0).equals("e") && first.isNumber(1));
    }

    static Reading read(Text text) throws InvalidFileException {
        Arcs arcs = new Arcs();
        Words header = null;
        int n = 0;
        int weightedVertices = 0;
        int width = 0;
        for (int index = text.next(0); index < text.size(); index = text.next(index + 1)) {
            if (text.lead(index) == 'c') {
                continue;
            }
            Words line = text.words(index);
            String kind = line.get(0);
            if (header == null && kind.equals("p")) {
                header = line.require(4, 4, "'p edge', and the numbers of vertices and edges");
                n = header.vertexCount(2);
            } else if (header != null && (kind.equals("e") || kind.equals("a"))) {
                width = width > 0 ? width : Math.max(3, Math.min(4, line.size()));
                line.require(width, width, width == 3 ? "'e' and two vertices" : "'e', two vertices and a weight");
                if (width == 3) {
                    arcs.add(line.vertex(1, n), line.vertex(2, n));
                } else {
                    arcs.add(line.vertex(1, n), line.vertex(2, n), line.number(3, "a weight"));
                }
            } else if (header != null && (kind.equals("n") || kind.equals("v"))) {
                weightedVertices++;
            } else {
                throw line.error("expected a line that starts with "
                        + (header == null ? "'p' or 'c'" : "'e', 'n' or 'c'") + ", and found " + Text.quoted(kind));
            }
        }
        if (header == null) {
            throw text.error(-1, "there is no line 'p edge'");
        }
        if (weightedVertices > 0) {
            arcs.notes.add("lines of vertex data were ignored: " + weightedVertices);
        }
        long m = header.edgeCount(3);
        Reading reading = arcs.numbered(GraphFile.Format.DIMACS, n, 1);
        // Files that list each edge in both directions count either the lines or the edges.
        if (m != arcs.size() && !(m == reading.graph().edges() && arcs.size() >= 2 * m)) {
            throw header.error("this line counts " + m + " edges, and the file lists " + arcs.size());
        }
        return reading;
    }
}
