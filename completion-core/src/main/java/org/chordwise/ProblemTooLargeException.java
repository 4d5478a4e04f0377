package org.chordwise;

import org.chordwise.linalg.memory.Bytes;

/** A solve was refused, before it took the memory, because it would not fit. */
public final class ProblemTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double bytesNeeded;

    /** Takes the cause, and the predicted need. */
    public ProblemTooLargeException(String cause, double bytesNeeded) {
        super("The problem is too large: it would need " + Bytes.format(bytesNeeded) + " of memory, and " + cause);
        this.bytesNeeded = bytesNeeded;
    }

    /** Returns the memory that the solve is predicted to need. */
    public long bytesNeeded() {
        return (long) bytesNeeded;
    }
}
