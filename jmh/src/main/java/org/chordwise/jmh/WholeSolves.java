package org.chordwise.jmh;

import java.util.Locale;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole solves in a warm JVM, on every core. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
@State(Scope.Thread)
public class WholeSolves {
    @Param({
        "lattice interior",
        "narrow interior",
        "norm interior",
        "theta interior",
        "random low-rank",
        "random bundle",
        "theta splitting",
        "moment splitting",
        "rotations low-rank",
        "completion low-rank"
    })
    public String run;

    private Problem problem;
    private Solver solver;

    @Setup
    public void build() {
        String[] words = run.split(" ", -1);
        problem = Inputs.named(words[0]);
        solver = Solver.builder()
                .method(Method.valueOf(words[1].toUpperCase(Locale.ROOT).replace('-', '_')))
                .build();
    }

    @Benchmark
    public Solution solve() {
        return solver.solve(problem);
    }
}
