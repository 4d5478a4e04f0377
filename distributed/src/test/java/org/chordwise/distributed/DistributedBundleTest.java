package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.chordwise.MatrixVariable;
import org.chordwise.MemberReport;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributedBundleTest {
    private static final int ORDER = 101;
    private static final Solver ALONE =
            Solver.builder().method(Method.BUNDLE).threads(1).tolerance(1e-3).build();

    /** A plain cycle is so symmetric that the start is optimal, and the solve would end before the victim's turn. */
    private static Problem unevenCut() {
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(ORDER);
        for (int v = 0; v < ORDER; v++) {
            model.equalTo(1).add(1, x, v, v);
            model.objective().add(Math.sin(v), x, v, (v + 1) % ORDER).add(Math.cos(v * v), x, v, (v + 7) % ORDER);
        }
        return model.build();
    }

    /** "FACTOR" is a command that a bundle solve never gives, so that member lives. */
    @ParameterizedTest
    @ValueSource(strings = {"FACTOR", "MULTIPLY", "GRAM"})
    void threeMembersGiveTheBoundOfOneEvenIfOneDies(String fatalCommand) throws IOException, InterruptedException {
        List<Transport> members = Meshes.of(Secret.NONE, 1, 1);
        try (Transport caller = members.get(0);
                Transport other = members.get(1)) {
            Process third = Victim.start(members, fatalCommand, "KILL");
            try {
                Solution shared = ALONE.toBuilder()
                        .members(new ClusterMembers(caller, Rows.AUTO, PrimalDirection.AUTO))
                        .build()
                        .solve(unevenCut());
                assertTrue(shared.status().isAnswer() && shared.boundProved());
                assertEquals(ALONE.solve(unevenCut()).bound(), shared.bound(), 1e-3 * ORDER);
                assertEquals(
                        3,
                        shared.members().stream()
                                .filter(member -> member.work() > 0)
                                .count());
                long[] work =
                        shared.members().stream().mapToLong(MemberReport::work).toArray();
                assertEquals(
                        fatalCommand.equals("FACTOR"),
                        2 * Math.min(work[1], work[2]) > Math.max(work[1], work[2]),
                        Arrays.toString(work));
                ClusterTest.await(() -> other.openSolves() == 0);
            } finally {
                third.destroyForcibly().waitFor();
            }
        }
    }
}
