package org.chordwise.distributed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solver;
import org.chordwise.exact.BinaryProblem;
import org.chordwise.exact.ExactSolver;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.relaxations.WeightedGraph;

/**
 * Runs a member's code once before it is needed, so that loading and compiling it does not hold up the first solve. Two members within
 * this process, which no other can join, solve small problems by the interior-point method. Then it searches a small tree.
 */
final class WarmUp {
    private static final int SIDE = 24;
    private static final int BLOCKS = 3;
    private static final int BLOCK_ORDER = 30;
    private static final int ITERATIONS = 4;
    private static final int SEARCHED_VERTICES = 70;

    /** The search is given this long, in which the compiler gets to its hottest loops. */
    private static final Duration SEARCH = Duration.ofMillis(1500);

    /** The cipher uses the processor's instructions only once the second compiler has seen it, which takes this many calls. */
    private static final int SEALED_FRAMES = 250_000;

    private WarmUp() {}

    static void run() {
        byte[] random = UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8);
        MemberSettings settings =
                new MemberSettings("warm-up", new Secret(random), 1, 0, 30, true, List.of(), sentence -> {});
        try (Transport caller = member(settings);
                Transport other = member(settings)) {
            caller.switchboard.dial(other.switchboard.address());
            for (StopSignal limit = new StopSignal(1); caller.links().isEmpty() && !limit.raised(); ) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
            }
            Solver.Builder solver = Solver.builder()
                    .threads(1)
                    .iterationLimit(ITERATIONS)
                    .members(new ClusterMembers(caller, Rows.AUTO, PrimalDirection.AUTO));
            solver.method(Method.COMPLETION).build().solve(lattice());
            solver.method(Method.DENSE).build().solve(blocks());
        }
        ExactSolver.builder().threads(1).timeLimit(SEARCH).build().solve(graph());
    }

    /** Without this the first hundreds of megabytes are encrypted many times more slowly. */
    static void cipher() {
        Seal sender = new Seal(new byte[32]);
        Seal receiver = new Seal(new byte[32]);
        byte[] plain = new byte[64];
        byte[] sealed = new byte[plain.length + Seal.TAG_BYTES];
        try {
            for (int frame = 0; frame < SEALED_FRAMES; frame++) {
                sender.close(plain, sealed);
                receiver.open(sealed, plain);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Transport member(MemberSettings settings) {
        return new Transport(settings, Switchboard.listen(InetAddress.getLoopbackAddress(), 0), "warm-up");
    }

    private static Problem lattice() {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(SIDE * SIDE);
        for (int v = 0; v < SIDE * SIDE; v++) {
            model.equalTo(1).add(1, x, v, v);
            model.objective()
                    .add(Math.sin(v), x, v, (v + 1) % (SIDE * SIDE))
                    .add(Math.cos(v), x, v, (v + SIDE) % (SIDE * SIDE));
        }
        return model.build();
    }

    /** Dense blocks, whose entries off the diagonal are tied to those of the others. */
    private static Problem blocks() {
        Problem.Builder model = Problem.maximize();
        List<MatrixVariable> blocks = Stream.generate(() -> model.semidefinite(BLOCK_ORDER))
                .limit(BLOCKS)
                .toList();
        for (int i = 0; i < BLOCK_ORDER; i++) {
            for (int j = 0; j <= i; j++) {
                Constraint tie = model.equalTo(i == j ? BLOCKS : 0);
                for (int b = 0; b < BLOCKS; b++) {
                    tie.add(1, blocks.get(b), i, j);
                    model.objective().add(Math.sin(i + j * b), blocks.get(b), i, j);
                }
            }
        }
        return model.build();
    }

    private static BinaryProblem graph() {
        SplittableRandom random = new SplittableRandom(1);
        WeightedGraph.Builder graph = WeightedGraph.builder(SEARCHED_VERTICES);
        for (int u = 0; u < SEARCHED_VERTICES; u++) {
            for (int v = 0; v < u; v++) {
                graph.edge(u, v, random.nextDouble());
            }
        }
        return BinaryProblem.maxCut(graph.build());
    }
}
