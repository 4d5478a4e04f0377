package org.chordwise.relaxations.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.Decimals;

/** Lines "u v [weight]" with numbered vertices and no counts. The vertices are the numbers that occur. */
final class EdgeList {
    /** The edge data that NetworkX writes by default. */
    private static final Pattern ATTRIBUTES = Pattern.compile(".*\\{(?:'weight': ([^,}]+))?}\\s*");

    private static final Pattern SNAP_COUNTS =
            Pattern.compile("(?i)#\\s*Nodes:\\s*(\\d{1,9})\\s+Edges:\\s*(\\d{1,9}).*");

    private EdgeList() {}

    static Reading read(Text text) throws InvalidFileException {
        NamedVertices vertices = new NamedVertices(text);
        Arcs arcs = new Arcs();
        int width = Math.max(2, Math.min(3, text.words(text.next(0)).size()));
        for (int index = text.next(0); index < text.size(); index = text.next(index + 1)) {
            Words edge = text.words(index);
            Matcher attributes = text.line(index).indexOf('{') < 0 ? null : ATTRIBUTES.matcher(text.line(index));
            String weight;
            if (attributes != null
                    && attributes.matches()
                    && edge.size() > 2
                    && edge.get(2).startsWith("{")) {
                weight = attributes.group(1);
            } else {
                weight = edge.require(width, width, width == 2 ? "two vertices" : "two vertices and a weight")
                                        .size()
                                == 2
                        ? null
                        : edge.get(2);
            }
            int u = vertices.number(index, numeral(edge, 0));
            int v = vertices.number(index, numeral(edge, 1));
            if (weight == null) {
                arcs.add(u, v);
            } else {
                arcs.add(u, v, text.number(index, weight, "a weight"));
            }
        }
        compareCounts(text, vertices.count(), arcs);
        return vertices.finish(arcs, GraphFile.Format.EDGE_LIST);
    }

    /** A number that is written as a float, as NumPy does, names the same vertex as the integer. */
    private static String numeral(Words edge, int k) throws InvalidFileException {
        return NamedVertices.isNumeral(edge.get(k))
                ? edge.get(k)
                : Long.toString(edge.whole(k, 0, 1L << 53, "a vertex"));
    }

    /** SNAP's own files count their edges in more than one way, so a difference is only told. */
    private static void compareCounts(Text text, int vertices, Arcs arcs) {
        for (int index = 0, end = text.next(0); index < end; index++) {
            Matcher counts = SNAP_COUNTS.matcher(text.line(index).strip());
            if (counts.matches()
                    && (Integer.parseInt(counts.group(1)) != vertices
                            || Integer.parseInt(counts.group(2)) != arcs.size())) {
                arcs.notes.add("line " + (index + 1) + " counts " + counts.group(1) + " vertices and " + counts.group(2)
                        + " edges, and the file lists " + vertices + " and " + arcs.size());
            }
        }
    }

    /** Refuses a list whose first line looks like the counts of a file that has lost or gained edges. */
    static void refuseCounts(Text text) throws InvalidFileException {
        Words first = text.words(text.next(0));
        double vertices = Decimals.parse(first.get(0));
        double count = Decimals.parse(first.get(first.size() - 1));
        long edges = 0;
        boolean within = first.size() == 2 || first.get(0).equals(first.get(1));
        for (int index = text.next(first.index + 1);
                within && index < text.size();
                index = text.next(index + 1), edges++) {
            Words edge = text.words(index);
            within = Math.max(Decimals.parse(edge.get(0)), Decimals.parse(edge.get(1))) <= vertices;
        }
        if (within && (edges > 0 || count > vertices + 1) && (count > vertices || count > (double) edges)) {
            throw first.error("this looks like the counts of vertices and edges, but " + edges
                    + " edges follow. If it is an edge, the format edge-list must be named");
        }
    }
}
