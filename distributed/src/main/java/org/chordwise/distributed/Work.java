package org.chordwise.distributed;

import java.util.List;
import org.chordwise.linalg.parallel.Worker;

/** What a solve asks of a cluster. The caller has one, and each member makes its own from the problem that it is sent. */
sealed interface Work extends AutoCloseable permits SchurWork, BundleWork {
    /** One member's part for one team. */
    interface Part extends AutoCloseable {
        /** Runs a command other than a join. */
        void run(Tag.Kind command, Unpacker arguments, Packer answer, Exchange exchange, Worker worker);

        @Override
        void close();
    }

    /** Writes the problem, as {@link #read} reads it. */
    void write(Packer out);

    static Work read(Unpacker in) {
        return in.getInt(0, 1) == SchurWork.KIND ? SchurWork.read(in) : BundleWork.read(in);
    }

    /** The memory of a member with such a part of the work. */
    double bytes(int threads, double part);

    /** On the caller, who is to keep B with these other members. */
    default Keeping keeping(List<Peer> others) {
        return Keeping.SPREAD;
    }

    /** The predicted seconds of the longest command. */
    double commandSeconds();

    Part part(int rank, Division division, Worker worker);

    @Override
    void close();
}
