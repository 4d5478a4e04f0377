package org.chordwise.internal.blocks;

import org.chordwise.linalg.parallel.Worker;

/** Runs work on every block of an iterate, on all the threads. */
@FunctionalInterface
public interface BlockLoop {
    /** Work on one block. */
    @FunctionalInterface
    interface Action {
        void run(Block block, Worker worker);
    }

    void forEach(Action action);
}
