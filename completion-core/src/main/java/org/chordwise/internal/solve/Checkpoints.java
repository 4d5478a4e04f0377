package org.chordwise.internal.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.chordwise.spi.text.WholeFile;

/**
 * Where and how often the best iterate is saved.
 *
 * @param interval in seconds
 */
public record Checkpoints(Destination destination, double interval) {
    /** A place that holds the latest checkpoint. */
    public interface Destination {
        /** Fails now if a checkpoint could not be written later. */
        default void requireWritable() throws IOException {}

        void write(WholeFile.Content<OutputStream> content) throws IOException;
    }

    public static Checkpoints toFile(Path file, double interval) {
        Destination destination = new Destination() {
            @Override
            public void requireWritable() throws IOException {
                WholeFile.requireWritable(file);
            }

            @Override
            public void write(WholeFile.Content<OutputStream> content) throws IOException {
                WholeFile.write(file, content);
            }
        };
        return new Checkpoints(destination, interval);
    }
}
