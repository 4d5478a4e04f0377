package org.chordwise.spi.newton;

import org.chordwise.MemberReport;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;

/** The members of a cluster, as the solver uses them. */
public interface Distribution {
    /** The solve that members work for. Any of its threads may call it. */
    interface Caller {
        /** Throws {@code StopSignal.Stopped} once the time is up or the solve is cancelled. */
        void checkStop();

        /** Whether so many bytes are within the solve's memory limit. */
        boolean fits(double bytes);

        /** Adds a sentence to the solution's warnings. */
        void warn(String sentence);

        /** Adds to what one member has done, under a name of the member's. */
        void addReport(String member, MemberReport report);
    }

    /**
     * What the members have to give.
     *
     * @param threads those that can run at once, the caller's included. Members of one machine share its cores
     * @param roundTrip the seconds until a short message is answered
     * @param bytesPerSecond the rate of a long one
     */
    record Capacity(double threads, double roundTrip, double bytesPerSecond) {}

    /**
     * What the caller has room for, beside its share of B.
     *
     * @param wholeFactor a copy of all of B's factor, with which it solves without any message
     * @param singleFactor a factor in single precision, at an order where that pays
     */
    record Room(boolean wholeFactor, boolean singleFactor) {
        /** Each member receives all of the factor if the caller is to have it. Beyond so many, a grid that sends less is faster. */
        public static final int MOST_MEMBERS_FOR_WHOLE = 8;

        /** What a member's JVM takes, with its messages. Only what a solve can do without has to fit beside it. */
        public static final double JVM_BYTES = 350e6;
    }

    /** A Schur system on the members, who can also share a block's product for dX. */
    interface SharedSchur extends SchurSolver {
        /** The members that hold it. After {@link #assemble} they have the iterate. */
        Crew crew();

        /** Whether the members should compute a block's product, in place of the caller. */
        boolean sharesProduct(int block);

        /** Sets result = sym(X S Z) for such a block. */
        void multiply(int block, Vector s, Vector result, Worker worker);
    }

    /** How many members there are now, the caller's included. */
    int size();

    /** Takes the caller's threads. The network is measured when this is first asked. */
    Capacity capacity(int threads);

    /** Whether the user has chosen a way of sharing that only a dense B has. */
    boolean needsDenseSchur();

    /**
     * For a dense B. Takes the caller's own iterate, which is read whenever B is assembled, and whether the caller would factor B
     * sooner alone, if it has the room.
     */
    SharedSchur open(SharedPlan plan, SharedIterate iterate, Room room, boolean factorsAlone, Caller caller);

    /** For a sparse B, which the iterate holds itself. */
    Crew openCrew(SharedPlan plan, SharedIterate iterate, Caller caller);
}
