package org.chordwise.linalg.dense;

import java.util.concurrent.atomic.AtomicBoolean;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.parallel.Workload;

/** The order of work in a Cholesky factorisation by panels. */
final class RightLooking {
    /** Subtracts a factored panel's share from a later one. */
    @FunctionalInterface
    interface Update {
        void run(int target, int source);
    }

    private RightLooking() {}

    /** The task that updates the next panel factors it too, beside the other updates. */
    static boolean factor(int panels, Update update, Workload.Attempt factorPanel, Worker worker) {
        AtomicBoolean definite = new AtomicBoolean(panels == 0 || factorPanel.succeeds(0, worker));
        for (int k = 0; k + 1 < panels && definite.get(); k++) {
            int source = k;
            worker.forEach(panels - source - 1, (ahead, serial) -> {
                update.run(source + 1 + ahead, source);
                if (ahead == 0) {
                    definite.set(factorPanel.succeeds(source + 1, serial));
                }
            });
        }
        return definite.get();
    }
}
