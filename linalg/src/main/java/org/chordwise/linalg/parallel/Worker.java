package org.chordwise.linalg.parallel;

import org.chordwise.linalg.blas.Arena;

/** Where a kernel runs: its scratch memory, and the threads that it may share its work with. */
public interface Worker {
    /** One of several independent pieces of work. */
    @FunctionalInterface
    interface Task {
        void run(int index, Worker worker);
    }

    Arena scratch();

    /** How many threads {@link #forEach} may use. Inside one of its tasks, 1. */
    int threads();

    /** Runs the tasks 0 to count − 1, started in that order. The scratch memory that a task takes ends with it. */
    void forEach(int count, Task task);

    /** A worker on the calling thread alone, which nothing stops. */
    static Worker serial(Arena scratch) {
        return new SerialWorker(scratch, () -> {});
    }
}
