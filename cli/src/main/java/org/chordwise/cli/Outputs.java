package org.chordwise.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.chordwise.InvalidInputException;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.spi.text.WholeFile;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command writes. Before a solve starts, it checks that they can be written and will overwrite nothing that is
 * needed. One that fails all the same, as on a full disk, does not cost the others.
 */
final class Outputs {
    /** The writing of one file. */
    @FunctionalInterface
    interface Writing {
        void run() throws IOException;
    }

    private final List<Path> taken = new ArrayList<>();
    private @Nullable Throwable failure;

    /** Takes the file of the problem. */
    Outputs(String input) {
        taken.add(Path.of(input));
        if (input.equals("-")) {
            taken.add(Path.of("/dev/stdin")); // which leads to the file, if the shell has opened one
        }
    }

    /** Notes another file that is read. */
    void protect(@Nullable Path input) {
        if (input != null) {
            taken.add(input);
        }
    }

    void require(@Nullable Path output) throws IOException {
        if (output == null) {
            return;
        }
        WholeFile.requireWritable(output);
        for (Path other : taken) {
            if (same(output, other)) {
                throw new IOException(output + ": cannot be written, because it is also an input or another output");
            }
        }
        taken.add(output);
    }

    /** Writes a file, and keeps any failure for {@link #throwFailures}, so that the answer is printed first. */
    void attempt(Writing writing) {
        try {
            writing.run();
        } catch (IOException | UncheckedIOException | InvalidInputException | ProblemTooLargeException e) {
            keep(new IOException(e.getMessage(), e));
        } catch (RuntimeException | OutOfMemoryError e) {
            keep(e);
        }
    }

    private void keep(Throwable next) {
        if (failure == null) {
            failure = next;
        } else {
            failure.addSuppressed(next);
        }
    }

    /** Throws the first failure, with the later ones as suppressed exceptions. */
    void throwFailures() throws IOException {
        if (failure instanceof IOException refusal) {
            throw refusal;
        } else if (failure instanceof RuntimeException fault) {
            throw fault;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    /** Writes a line "name label" for each variable, if a file was asked for. */
    void attemptLabels(@Nullable Path file, IntFunction<String> names, int[] labels) {
        if (file != null) {
            attempt(() -> WholeFile.writeText(file, out -> {
                for (int v = 0; v < labels.length; v++) {
                    out.write(names.apply(v) + " " + labels[v] + "\n");
                }
            }));
        }
    }

    private static boolean same(Path output, Path other) throws IOException {
        if (Files.exists(output) && Files.exists(other)) {
            return Files.isRegularFile(output) && Files.isSameFile(output, other);
        }
        return output.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
