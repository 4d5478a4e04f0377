package org.chordwise.server.internal.queue;

import java.io.IOException;
import org.chordwise.server.internal.common.Words;
import org.jspecify.annotations.Nullable;

/** A plan or a job while it holds its share of the machine. */
abstract class Work {
    /** A command is killed once it holds this multiple of its grant. */
    private static final double OVERDRAFT = 1.25;

    final String id;
    final long user;
    final Grant grant;
    final Child child = new Child();

    /** Why the server has killed the command, if it has. */
    volatile @Nullable String fatal;

    /** Whether the server is stopping, so that an unfinished command is to run again. */
    volatile boolean suspended;

    Work(String id, long user, Grant grant) {
        this.id = id;
        this.user = user;
        this.grant = grant;
    }

    /** Runs the command, and returns what records its outcome. That may have to be tried again, on a full disk. */
    abstract Runnable run() throws IOException;

    /** Records that the command could not be run at all. */
    abstract void fail(String message);

    /** The seconds since it began, after which the command is taken to hang. */
    abstract double patience();

    /** Called twice a second, from another thread. */
    void watch(double seconds) {
        if (child.residentBytes() > OVERDRAFT * (double) grant.bytes()) {
            kill("The solver took more than the " + Words.megabytes(grant.bytes())
                    + " of memory that were set aside for it. Run it again with a higher memory limit.");
        } else if (seconds > patience()) {
            kill("The solver did not end within " + (long) patience() + " s.");
        }
    }

    final void kill(String reason) {
        fatal = reason;
        child.kill();
    }

    final void suspend() {
        suspended = true;
        child.stop();
    }
}
