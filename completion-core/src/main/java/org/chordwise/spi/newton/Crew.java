package org.chordwise.spi.newton;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/** The members of one interior-point run, each of which has a {@link SharedIterate} that answers requests. The caller has rank 0. */
public interface Crew extends AutoCloseable {
    /** What a request gives, with the operations that it took for Schur elements, and the bytes of B that the member holds. */
    record Answer(List<double[]> arrays, long work, long schurBytes) {
        public Answer(List<double[]> arrays) {
            this(arrays, 0, 0);
        }
    }

    /** Takes in the members that have come, and leaves out those that have gone. */
    void gather(Worker worker);

    /** A number that changes whenever the ranks do. */
    int formation();

    /** The relative speed of each rank, which is 1 for a usual thread. */
    double[] shares();

    /**
     * Sends each other rank a request, and does the caller's own part meanwhile.
     *
     * @return the arrays of each rank, or null if a member was lost. The own part may then have run or not
     */
    @Nullable
    List<List<double[]>> ask(IntFunction<List<double[]>> requests, Supplier<Answer> own);

    @Override
    void close();
}
