package org.chordwise;

import java.io.IOException;
import java.io.OutputStream;

/** Where checkpoints go, for a program that keeps them somewhere other than in a file. */
@FunctionalInterface
public interface CheckpointSink {
    /**
     * Opens a stream for one whole checkpoint. The solver writes to it and closes it, on the solving thread. Keep the
     * checkpoint before it until that has succeeded: one that was cut short is refused when it is read.
     *
     * @return a new, empty stream
     * @throws IOException if there can be none now. The solve goes on, with a warning
     */
    OutputStream open() throws IOException;
}
