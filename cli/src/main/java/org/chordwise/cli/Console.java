package org.chordwise.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.chordwise.InvalidFileException;
import org.chordwise.Problem;
import org.chordwise.ReadLimits;
import org.chordwise.SdpaFile;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.chordwise.conic.ConicFormat;
import org.chordwise.conic.spi.Identified;
import org.chordwise.relaxations.GraphFile;
import org.jspecify.annotations.Nullable;

/** The three standard streams of a command. */
final class Console {
    static final String GRAPH_FORMATS =
            "The format of a graph, where its content does not tell: gset, dimacs, metis, matrix-market, adjacency, edge-list, csv, graphml, gml, pajek, graph6 or sparse6.";

    /** What messages call the file "-". */
    static final String STANDARD_INPUT = "standard input";

    /** A file that is read this soon after the time limit still gets its result. */
    private static final double GRACE_SECONDS = 0.4;

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;

    /** Those that have been printed, for the JSON. */
    final List<String> warnings = new ArrayList<>();

    private final long started = System.nanoTime();
    private double secondsToRead = Double.POSITIVE_INFINITY;
    private long bytesToRead = Long.MAX_VALUE;
    private boolean json;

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

    /** The seconds since the command began. */
    private double seconds() {
        return (double) (System.nanoTime() - started) * 1e-9;
    }

    /** What is left of a time limit, which counts from the start of the command. */
    Duration left(Duration limit) {
        Duration left = limit.minusNanos(System.nanoTime() - started);
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** A wait, cut short to what the time limit of {@link #limitReading} leaves. */
    Duration withinTimeLimit(Duration wait) {
        return Duration.ofMillis(
                (long) Math.max(0, Math.min((double) wait.toMillis(), 1000 * (secondsToRead - seconds()))));
    }

    /** The solver with what is left of its time limit. */
    Solver withTimeLeft(Solver solver) {
        return solver.timeLimit()
                .map(limit -> solver.toBuilder().timeLimit(left(limit)).build())
                .orElse(solver);
    }

    /** Holds all that is read from now on to a command's limits. The time counts from the start of the command. */
    void limitReading(CommonOptions common, @Nullable Double timeLimit) {
        json = common.json;
        secondsToRead = timeLimit == null || !(timeLimit >= 0) ? Double.POSITIVE_INFINITY : timeLimit + GRACE_SECONDS;
        bytesToRead = common.megabytes == null ? Long.MAX_VALUE : Math.max(1, (long) (common.megabytes * 1e6));
    }

    /**
     * Reads a file, or standard input for "-", within the limits.
     *
     * @throws InterruptedIOException if the time is up. There is then no result, and JSON has only the status
     */
    <T> T read(String file, TimedReading.Parser<T> parser) throws IOException {
        String name = file.equals("-") ? STANDARD_INPUT : file;
        TimedReading.Source source = TimedReading.Source.of(file, in);
        if (secondsToRead == Double.POSITIVE_INFINITY) {
            try (InputStream bytes = source.open()) {
                return parser.read(bytes, name, new ReadLimits(ReadLimits.NONE.stop(), bytesToRead));
            }
        }
        try {
            ReadLimits limits = new ReadLimits(() -> seconds() > secondsToRead, bytesToRead);
            return new TimedReading<>(source, name, parser, limits).result();
        } catch (InterruptedIOException e) {
            if (json) {
                out.println(Json.of(Map.of("status", Names.of(Status.TIME_LIMIT))));
            }
            throw new InterruptedIOException(name + ": the time limit passed while it was being read");
        }
    }

    /** Reads a problem for a stand-in, which has SDPA's format alone, and prints its warnings. */
    Problem readProblem(String file) throws IOException {
        return warned(read(file, (bytes, name, limits) -> {
            Identified identified = new Identified(bytes, name, limits);
            if (identified.format() != ConicFormat.SDPA) {
                String kind = identified.format() == ConicFormat.CBF ? "a CBF file" : "a MAT file";
                throw new InvalidFileException(
                        name,
                        0,
                        "this is " + kind
                                + ", and not in SDPA's format. chordwise solve reads it, and chordwise convert rewrites it");
            }
            return SdpaFile.read(identified.stream(), name, limits);
        }));
    }

    /** The same, with every decimal digit. */
    Problem readProblemInFull(String file) throws IOException {
        return warned(read(file, SdpaFile::readInFull));
    }

    private Problem warned(SdpaFile read) {
        read.warnings().forEach(this::warn);
        return read.problem();
    }

    /** Reads a graph in the same way, in the named format if there is one. */
    GraphFile readGraph(String file, @Nullable String format) throws IOException {
        GraphFile.Format known = format == null ? null : Names.parse(GraphFile.Format.class, "format", format);
        return told(read(file, (bytes, name, limits) -> GraphFile.read(bytes, name, known, limits)));
    }

    /** Reads a number for each vertex. Here "-" is a file's name. */
    double[] readVertexValues(Path file, GraphFile graph) throws IOException {
        return read(file.toString().equals("-") ? "./-" : file.toString(), graph::readVertexValues);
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
