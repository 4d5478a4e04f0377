package org.chordwise;

/** Machines that share a solve. The module {@code org.chordwise:distributed} provides them; users do not implement this. */
public interface Members {
    /** How many members there are now, the caller's included. */
    int size();
}
