package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/** Problems from text, and small ones whose optimum is known. */
final class Texts {
    /** The max-cut relaxation of the 5-cycle, whose optimum is 5 (1 + cos(π/5)) / 2. */
    static final String CYCLE = cycle(5);

    static final double CYCLE_OPTIMUM = 2.5 * (1 + Math.cos(Math.PI / 5));

    private Texts() {}

    static String cycle(int n) {
        StringBuilder text =
                new StringBuilder(n + "\n1\n" + n + "\n" + "1.0 ".repeat(n).strip() + "\n");
        for (int v = 1; v <= n; v++) {
            text.append("0 1 %d %d 0.5\n0 1 %d %d -0.25\n%d 1 %d %d 1.0\n"
                    .formatted(v, v, Math.min(v, v % n + 1), Math.max(v, v % n + 1), v, v, v));
        }
        return text.toString();
    }

    static SdpaFile read(byte[] bytes) throws IOException {
        return SdpaFile.read(new ByteArrayInputStream(bytes), "input");
    }

    static SdpaFile read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static String written(Problem problem) throws IOException {
        StringWriter out = new StringWriter();
        SdpaFile.write(problem, out);
        return out.toString();
    }

    static Solution solve(String text) throws IOException {
        return solve(read(text).problem());
    }

    static Solution solve(Problem problem) {
        return Solver.builder().build().solve(problem);
    }

    static void assertOptimal(double expected, Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        assertEquals(expected, solution.primalObjective(), 1e-6 * (1 + Math.abs(expected)));
        assertEquals(expected, solution.dualObjective(), 1e-6 * (1 + Math.abs(expected)));
    }
}
