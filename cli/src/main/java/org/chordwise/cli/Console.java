package org.chordwise.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.spi.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** The three standard streams of a command. */
final class Console {
    static final String GRAPH_FORMATS =
            "The format of a graph, where its content does not tell: gset, dimacs, metis, matrix-market, adjacency, edge-list or csv.";

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;

    /** Those that have been printed, for the JSON. */
    final List<String> warnings = new ArrayList<>();

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), true);
        this.err = new PrintWriter(new BufferedWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8)), true);
    }

    void complain(String message) {
        err.println("chordwise: " + message);
    }

    void warn(String message) {
        warnings.add(message);
        complain("warning: " + message);
    }

    /** Reads a problem from a file, or from standard input for "-", and prints its warnings. */
    Problem readProblem(String file) throws IOException {
        return told(file.equals("-") ? SdpaFile.read(in, "standard input") : SdpaFile.read(Path.of(file)));
    }

    /** The same, with every decimal digit. */
    Problem readProblemInFull(String file) throws IOException {
        return told(file.equals("-") ? SdpaFile.readInFull(in, "standard input") : SdpaFile.readInFull(Path.of(file)));
    }

    private Problem told(SdpaFile read) {
        read.warnings().forEach(this::warn);
        return read.problem();
    }

    /** Reads a graph in the same way, in the named format if there is one. */
    GraphFile readGraph(String file, @Nullable String format) throws IOException {
        GraphFile.Format known = format == null ? null : Names.parse(GraphFile.Format.class, "format", format);
        String name = file.equals("-") ? "standard input" : file;
        try (InputStream bytes = file.equals("-") ? in : TextDecoder.openFile(Path.of(file))) {
            return told(known == null ? GraphFile.read(bytes, name) : GraphFile.read(bytes, name, known));
        }
    }

    GraphFile told(GraphFile graph) {
        graph.notes().forEach(note -> complain("note: " + note));
        return graph;
    }

    /** Prints one line, in the same form in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not worth a dependency
    static void line(PrintWriter writer, String format, Object... values) {
        writer.println(String.format(Locale.ROOT, format, values));
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
