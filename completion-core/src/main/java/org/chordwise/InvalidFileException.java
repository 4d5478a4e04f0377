package org.chordwise;

import java.io.IOException;

/** A file is broken or ambiguous. The message names the file, the line and the cause. */
public final class InvalidFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;

    /** Takes line 0 for a fault of the file as a whole. */
    public InvalidFileException(String file, long line, String cause) {
        super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
        this.line = line;
    }

    /** Returns the line of the fault, from 1, or 0 if it has none. */
    public long line() {
        return line;
    }
}
