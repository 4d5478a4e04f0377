package org.chordwise.relaxations.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.internal.graph.SimpleGraph;

/** Lines "vertex number". The number is the last word, so a name may have spaces. */
public final class VertexValues {
    private static final Pattern LINE = Pattern.compile("(.*?)[\\s,;]+([^\\s,;]+)");

    private VertexValues() {}

    public static double[] read(Text text, SimpleGraph graph) throws InvalidFileException {
        Map<String, Integer> numbers = new HashMap<>();
        for (int v = 0; v < graph.vertices(); v++) {
            numbers.put(graph.name(v), v);
        }
        double[] values = new double[graph.vertices()];
        int[] lineOf = new int[values.length];
        for (int index = 0; index < text.size(); index++) {
            Matcher line = LINE.matcher(text.line(index).strip());
            Integer vertex = line.matches() ? numbers.get(line.group(1)) : null;
            if (vertex == null && text.next(index) > index) {
                continue;
            }
            if (vertex == null) {
                throw text.error(
                        index,
                        line.matches()
                                ? "the graph has no vertex " + Text.quoted(line.group(1))
                                : "expected a vertex and a number");
            }
            if (lineOf[vertex] > 0) {
                throw text.error(index, "line " + lineOf[vertex] + " has given this vertex its number already");
            }
            lineOf[vertex] = index + 1;
            values[vertex] = text.number(index, line.group(2), "the value");
        }
        if (Arrays.stream(lineOf).allMatch(line -> line == 0)) {
            throw text.error(-1, "the file lists no vertex");
        }
        return values;
    }
}
