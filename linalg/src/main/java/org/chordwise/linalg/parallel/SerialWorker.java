package org.chordwise.linalg.parallel;

import org.chordwise.linalg.blas.Arena;

/** A worker that runs every task itself, and lets the solve be stopped before each. */
record SerialWorker(Arena scratch, Runnable stopCheck) implements Worker {
    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void forEach(int count, Task task) {
        for (int index = 0; index < count; index++) {
            run(task, index, this);
        }
    }

    void run(Task task, int index, Worker worker) {
        stopCheck.run();
        long mark = scratch.mark();
        try {
            task.run(index, worker);
        } finally {
            scratch.release(mark);
        }
    }
}
