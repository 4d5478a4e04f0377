package org.chordwise.spi.newton;

import org.chordwise.MemberReport;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.Worker;

/** The members of a cluster, as the solver uses them. */
public interface Distribution {
    /** The solve that members work for. Any of its threads may call it. */
    interface Caller {
        /** Throws {@link StopSignal.Stopped} once the time is up or the solve is cancelled. */
        void checkStop();

        /** Adds a sentence to the solution's warnings. */
        void warn(String sentence);

        /** Adds to what one member has done, under a name of the member's. */
        void addReport(String member, MemberReport report);
    }

    /** A Schur system on the members, who can also share a block's product for dX. */
    interface SharedSchur extends SchurSolver {
        /** Whether the members should compute a block's product, in place of the caller. */
        boolean sharesProduct(int block);

        /** Sets result = sym(X S Z) for such a block. */
        void multiply(int block, Vector s, Vector result, Worker worker);
    }

    /** How many members there are now, the caller's included. */
    int size();

    /** Takes the caller's own iterate, which is read whenever B is assembled. */
    SharedSchur open(SharedPlan plan, SharedIterate iterate, Caller caller);
}
