package org.chordwise.relaxations.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.chordwise.InvalidFileException;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.Decimals;

/** A table of edges between named vertices. A header may say which columns are the two ends and the weight. */
final class Table {
    private static final Pattern SOURCE = Pattern.compile(
            "(?i)(source|src|from|tail|start)([ _]?(id|node|name|nodeid))?|(node|vertex|id|name)[ _]?[1a]");
    private static final Pattern TARGET = Pattern.compile(
            "(?i)(target|dst|dest|destination|to|head|end)([ _]?(id|node|name|nodeid))?|(node|vertex|id|name)[ _]?[2b]");
    private static final Pattern WEIGHT = Pattern.compile("(?i)(edge[ _]?)?weights?|w|value|cost");

    private final Text text;
    private final Cells cells;
    private final Arcs arcs = new Arcs();
    private final NamedVertices vertices;

    private Table(Text text) {
        this.text = text;
        cells = new Cells(text, text.next(0));
        vertices = new NamedVertices(text);
    }

    static Reading read(Text text) throws InvalidFileException {
        return new Table(text).read(text.next(0));
    }

    private Reading read(int top) throws InvalidFileException {
        List<String> first = cells.of(top);
        int second = cells.next(top + 1);
        boolean named = column(first, SOURCE) >= 0 && column(first, TARGET) >= 0;
        boolean header = named || (second < text.size() && headsNumbers(first, cells.of(second)));
        if (first.size() < 2 || (first.size() > 3 && !named)) {
            throw text.error(
                    top,
                    first.size() < 2
                            ? "expected a graph, and found "
                                    + Text.quoted(text.line(top).strip())
                            : "a table of " + first.size()
                                    + " columns needs a header that names 'source' and 'target'");
        }
        int source = named ? column(first, SOURCE) : 0;
        int target = named ? column(first, TARGET) : 1;
        int weight = named ? column(first, WEIGHT) : first.size() == 3 ? 2 : -1;
        for (int index = header ? second : top; index < text.size(); index = cells.next(index + 1)) {
            List<String> row = cells.of(index);
            if (row.stream().allMatch(String::isEmpty)) {
                continue; // a spreadsheet's empty row
            }
            if (row.size() != first.size() || (header && row.equals(first))) {
                throw text.error(
                        index,
                        row.equals(first)
                                ? "the header is repeated"
                                : "this row has " + row.size() + " cells, and the first has " + first.size());
            }
            int u = vertices.number(index, row.get(source));
            int v = vertices.number(index, row.get(target));
            if (weight < 0) {
                arcs.add(u, v);
            } else {
                arcs.add(u, v, text.number(index, row.get(weight), "a weight"));
            }
        }
        arcs.notes.add(
                !header
                        ? "the first row was read as an edge, and not as a header"
                        : "the edges join the columns " + Text.quoted(first.get(source)) + " and "
                                + Text.quoted(first.get(target))
                                + (weight < 0
                                        ? ", and no column is a weight"
                                        : ", with the weight " + Text.quoted(first.get(weight))));
        return vertices.finish(arcs, GraphFile.Format.CSV);
    }

    private static int column(List<String> header, Pattern name) {
        return IntStream.range(0, header.size())
                .filter(k -> name.matcher(header.get(k)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Whether a row without a number stands over weights or over numbered vertices. */
    private static boolean headsNumbers(List<String> first, List<String> second) {
        return first.stream().allMatch(cell -> Double.isNaN(Decimals.parse(cell)))
                && !Double.isNaN(Decimals.parse(second.get(second.size() - 1))
                        + (second.size() == 2 ? Decimals.parse(second.get(0)) : 0));
    }
}
