package org.chordwise.distributed;

/** A cluster cannot be started or joined, or one of its members cannot take part in a solve. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClusterException(String message) {
        super(message);
    }

    ClusterException(String message, Throwable cause) {
        super(message, cause);
    }
}
