package org.chordwise.spi.newton;

import java.util.List;
import java.util.ServiceLoader;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.model.Sdp;

/** The plan of an interior-point run, as a cluster sees it: enough for each member to build the same blocks. */
public interface SharedPlan {
    /** How a block is held. One that is expanded is a completion block that forms X and Z in full for its Schur rows. */
    enum Storage {
        PLAIN,
        COMPLETION,
        EXPANDED
    }

    /** Makes the plan again on a member. The core provides it, as a service. */
    interface Factory {
        /** Takes a presolved problem, the {@link #storage} of each block, and {@link #isSparse}. */
        SharedPlan of(Sdp problem, List<Storage> blocks, boolean sparse);
    }

    /** The problem that the loop runs on. */
    Sdp problem();

    Storage storage(int block);

    /** Whether B is held on its pattern. */
    boolean isSparse();

    /** The constraint in each row of B. */
    int[] rowOrder();

    Layout layout(int block);

    /** The memory of a member that holds such a part of B, above 0 and up to 1. */
    double bytes(int threads, double part);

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
