package org.chordwise.spi.newton;

import java.util.ServiceLoader;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.model.Sdp;

/** The plan of an interior-point run, as a cluster sees it: enough for each member to build the same blocks. */
public interface SharedPlan {
    /** Makes the plan again on a member. The core provides it, as a service. */
    interface Factory {
        /** Takes a presolved problem, and {@link #usesCompletion} of each block. */
        SharedPlan of(Sdp problem, boolean[] completion);
    }

    /** The problem that the loop runs on. */
    Sdp problem();

    boolean usesCompletion(int block);

    Layout layout(int block);

    /** The memory of one of so many members. */
    double bytes(int threads, int members);

    /** The predicted seconds of an iteration on one core. */
    double iterationSeconds();

    /** Blocks without values, in which a member keeps its copy of the caller's iterate. */
    SharedIterate allocate(Arena arena, Worker worker);

    static Factory factory() {
        return ServiceLoader.load(Factory.class, Factory.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The service files of completion-core are missing"));
    }
}
