package org.chordwise.spi.newton;

import java.util.List;
import java.util.Optional;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;

/** The blocks of X and Y, and the rows of B that follow from them, as a cluster sees them. */
public interface SharedIterate extends AutoCloseable {
    /** Ranges of rows. Each alone writes to its rows, so they run in any order, anywhere, and B comes out the same. */
    interface Units {
        int count();

        /** The first row of a unit. That of {@link #count} is the order of B. */
        int firstRow(int unit);

        /** Adds a unit's rows, and returns the operations that it took. */
        long run(int unit, RowSink sink, Worker worker);

        /** Adds one of so many slices of a unit that is a single row. */
        long runSlice(int unit, int slice, int slices, RowSink sink, Worker worker);
    }

    /** Receives one block's part of a row, with its predicted seconds as a whole and as all its slices together. */
    @FunctionalInterface
    interface HeavyRowVisitor {
        void visit(int row, double whole, double inSlices);
    }

    int blocks();

    Layout layout(int block);

    /** X, Y, z and X • Y, for another member to {@link #load}. */
    List<double[]> state();

    /** Takes another's state, and factors it. */
    void load(List<double[]> state);

    /** Answers a request that the caller has sent through its {@link Crew}. */
    Crew.Answer answer(List<double[]> request);

    /** The block's product by ranges of columns, if it has one. */
    Optional<ByColumns> byColumns(int block);

    /** The predicted seconds of each row. */
    double[] secondsOfRows();

    /** Visits the rows that can be divided into slices: those whose matrix has √n nonzero columns or more in a block. */
    void forEachHeavyRow(HeavyRowVisitor visitor);

    /** Takes the first row of each unit, and last the number of rows. */
    Units units(int[] firstRow);

    /** Frees what its requests have taken. */
    @Override
    void close();
}
