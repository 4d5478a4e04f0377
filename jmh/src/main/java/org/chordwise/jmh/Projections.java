package org.chordwise.jmh;

import java.util.Random;
import org.chordwise.firstorder.internal.splitting.Projection;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The splitting method's projection on the cone, of a drifting matrix with few positive eigenvalues. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
@State(Scope.Thread)
public class Projections {
    private static final int ORDER = 400;
    private static final int RANK = 20;

    /** An accuracy of 0 asks for a full decomposition each time. */
    @Param({"0", "1e-3"})
    public double accuracy;

    private final Arena arena = new Arena();
    private final Arena scratch = new Arena();
    private Projection projection;
    private Vector matrix;
    private Vector drift;
    private Vector result;
    private int steps;

    @Setup
    public void build() {
        projection = new Projection(ORDER, arena);
        drift = arena.vector(ORDER * (ORDER + 1) / 2);
        drift.copyFrom(new Random(1).doubles(drift.length(), -1, 1).toArray(), 0);
        matrix = arena.zeros(drift.length());
        matrix.addScaled(0.01, drift);
        for (int j = 0, at = 0; j < ORDER; at += ORDER - j, j++) {
            matrix.set(at, j < RANK ? 1 : -1);
        }
        result = arena.vector(drift.length());
    }

    @Benchmark
    public double project() {
        matrix.addScaled(1e-5 * Math.cos(steps++ / 50.0), drift);
        long mark = scratch.mark();
        double seconds = projection.project(matrix, result, accuracy, Worker.serial(scratch));
        scratch.release(mark);
        return seconds;
    }

    @TearDown
    public void close() {
        arena.close();
        scratch.close();
    }
}
