package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.VectorVariable;

/** The small problems that a release's files are about. */
final class ReleasedProblems {
    /** Stands for {@link #model} where a problem's file would be named. */
    static final String MODEL = "model";

    static final double MODEL_OPTIMUM = 6;
    static final double BLOCKS_OPTIMUM = 15.5;
    static final double SPLIT_OPTIMUM = -11.5;

    /** Two matrix blocks and a diagonal one. Each has rows that no entry mentions. */
    private static final String BLOCKS = """
            7
            3
            6 3 -4
            1 1 1 1 2 3 1
            0 1 1 3 1
            0 1 3 4 1
            0 1 4 6 1
            0 2 1 1 1
            0 2 1 3 2
            0 2 3 3 1
            0 3 1 1 1
            0 3 2 2 2
            0 3 4 4 -1
            1 1 1 1 1
            2 1 3 3 1
            3 1 4 4 1
            4 1 6 6 1
            5 2 1 1 1
            5 2 3 3 1
            6 3 1 1 1
            6 3 2 2 1
            6 3 4 4 1
            7 2 1 3 0.25
            7 3 2 2 1
            7 3 4 4 -1
            """;

    /** max t/2 − trace X with X11 = 1 and X12 = t ≤ −3, where the free t is the difference of two diagonal entries. */
    private static final String SPLIT = """
            3
            2
            2 -3
            0 -3 1
            0 1 1 1 -1
            0 1 2 2 -1
            0 2 1 1 0.5
            0 2 2 2 -0.5
            1 1 1 2 0.5
            1 2 1 1 -1
            1 2 2 2 1
            2 2 1 1 1
            2 2 2 2 -1
            2 2 3 3 1
            3 1 1 1 1
            """;

    /** X11 = 1 and X11 = 2, which presolve settles. */
    private static final String CONTRADICTION = "2\n1\n2\n1 2\n0 1 1 2 1\n1 1 1 1 1\n2 1 1 1 1\n";

    /** A cycle of eight with two chords. Its loop is there to cause a note. */
    private static final String GRAPH =
            "8 11\n1 2 1\n2 3 2\n3 4 1\n4 5 3\n5 6 1\n6 7 2\n7 8 1\n8 1 1\n1 3 1\n2 6 2\n4 4 1\n";

    private ReleasedProblems() {}

    /**
     * The stored files are of exactly this model, so it must never change. At the optimum t = (−3, 0, −2), whose
     * middle entry nothing mentions, and u = (1, 0).
     */
    static Problem model() {
        Problem.Builder model = Problem.minimize();
        VectorVariable t = model.free(3);
        MatrixVariable x = model.semidefinite(2);
        VectorVariable u = model.nonnegative(2);
        model.objective()
                .add(1, x, 0, 0)
                .add(1, x, 1, 1)
                .add(1, t, 2)
                .add(2, u, 0)
                .add(3, u, 1);
        model.equalTo(0).add(1, x, 0, 1).add(-1, t, 0);
        model.atMost(-3).add(1, t, 0);
        model.atLeast(1).add(1, t, 2).add(-1, t, 0);
        model.atLeast(1).add(1, u, 0).add(1, u, 1);
        return model.build();
    }

    static Problem read(ReleasedFolder release, String name) throws IOException {
        return name.equals(MODEL) ? model() : SdpaFile.read(release.file(name)).problem();
    }

    static void write(ReleasedFolder release) throws IOException {
        Files.writeString(release.file("blocks.dat-s"), BLOCKS);
        Files.writeString(release.file("split.dat-s"), SPLIT);
        Files.writeString(release.file("contradiction.dat-s"), CONTRADICTION);
        Files.writeString(release.file("infeasible.dat-s"), Commands.INFEASIBLE);
        Files.writeString(release.file("unbounded.dat-s"), Commands.UNBOUNDED);
        Files.writeString(release.file("graph.txt"), GRAPH);
        Files.writeString(
                release.file("lattice.dat-s"),
                Commands.run("", "generate", "cut", 3, 8).out());
        // Long enough to keep several cliques after merging, so that its chordal pattern is not full.
        Files.writeString(
                release.file("long-lattice.dat-s"),
                Commands.run("", "generate", "cut", 3, 20).out());
        SdpaFile.write(model(), release.file("model.dat-s"));
    }
}
