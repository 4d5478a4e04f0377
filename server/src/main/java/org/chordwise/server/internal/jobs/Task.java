package org.chordwise.server.internal.jobs;

/** What a job does with its file. Each is the name of a command. */
public enum Task {
    SOLVE,
    MAXCUT,
    QUBO,
    THETA,
    BISECT,
    PARTITION;

    boolean isOnAGraph() {
        return this != SOLVE && this != QUBO;
    }

    boolean hasExactForm() {
        return this != SOLVE && this != PARTITION;
    }
}
