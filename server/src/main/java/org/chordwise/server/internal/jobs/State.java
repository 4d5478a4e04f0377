package org.chordwise.server.internal.jobs;

/** How far a job or a plan has come. The names are stored. */
public enum State {
    WAITING,
    RUNNING,
    /** The command gave its report, whose own status may still be a limit or a numerical failure. */
    FINISHED,
    FAILED,
    CANCELLED;

    public boolean hasEnded() {
        return this != WAITING && this != RUNNING;
    }
}
