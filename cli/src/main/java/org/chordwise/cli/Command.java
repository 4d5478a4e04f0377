package org.chordwise.cli;

import java.io.IOException;

/** A command, which has taken its options when it was made. */
interface Command {
    /** Returns the exit code. */
    int run() throws IOException;
}
