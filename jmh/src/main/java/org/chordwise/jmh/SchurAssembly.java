package org.chordwise.jmh;

import java.io.IOException;
import java.util.List;
import org.chordwise.Method;
import org.chordwise.internal.newton.DenseSchur;
import org.chordwise.internal.newton.RowUnits;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.linalg.cost.BlockSizes;
import org.chordwise.linalg.dense.LowerPanels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The elements of a Schur system, by each kind of row. */
@SuppressWarnings("NullAway.Init") // JMH calls the setup
public class SchurAssembly extends OneThread {
    @Param({"lattice", "random", "theta", "norm", "moment", "blocks"})
    public String problem;

    private RowUnits units;
    private LowerPanels schur;

    @Setup
    public void start() throws IOException {
        SolvePlan plan = Inputs.plan(
                problem, List.of("theta", "moment", "blocks").contains(problem) ? Method.DENSE : Method.COMPLETION);
        units = RowUnits.balanced(
                RowUnits.sharesOf(started(plan).blocks), plan.sdp().constraints(), 1);
        schur = LowerPanels.allocate(
                plan.sdp().constraints(), BlockSizes.choleskyPanel(plan.sdp().constraints()), arena);
    }

    @Benchmark
    public void assemble(Flops count) {
        for (int unit = 0; unit < units.count(); unit++) {
            count.flops += (double) DenseSchur.assemble(units, unit, schur, worker());
        }
    }
}
