package org.chordwise.testproblems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chordwise.Constraint;
import org.chordwise.LinearForm;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;

/** Generators of test problems. The same arguments always give the same problem. */
public final class Families {
    /** The norm problem has G0 and this many more matrices. */
    private static final int NORM_MATRICES = 10;

    private Families() {}

    /** The max-cut relaxation of the P × Q lattice with weights of +1 or −1: n = m = PQ. */
    public static Problem latticeCut(int p, int q, long seed) {
        Lattice lattice = new Lattice(p, q);
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = unitDiagonal(model, lattice.vertices);
        lattice.forEachEdge((u, v) -> addEdge(model, x, u, v, random.nextBoolean() ? 1 : -1));
        return model.build();
    }

    /**
     * The max-cut relaxation of a narrow graph that is no lattice: each vertex is joined, with a weight of +1 or −1, to
     * the one before it and to a random one among the {@code width} before it. The vertices are then shuffled.
     */
    public static Problem narrowCut(int width, int vertices, long seed) {
        if (width < 1) {
            throw new IllegalArgumentException("The width must be at least 1, and is " + width);
        }
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = unitDiagonal(model, vertices);
        List<Integer> names = IntStream.range(0, vertices).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(names, random);
        for (int v = 1; v < vertices; v++) {
            int back = 1 + random.nextInt(Math.min(v, width));
            for (int u : back == 1 ? new int[] {v - 1} : new int[] {v - 1, v - back}) {
                addEdge(model, x, names.get(u), names.get(v), random.nextBoolean() ? 1 : -1);
            }
        }
        return model.build();
    }

    private static MatrixVariable unitDiagonal(Problem.Builder model, int order) {
        MatrixVariable x = model.semidefinite(order);
        for (int v = 0; v < order; v++) {
            model.equalTo(1).add(1, x, v, v);
        }
        return x;
    }

    /** An edge is cut by (X_uu + X_vv − 2 X_uv) / 4. */
    private static void addEdge(Problem.Builder model, MatrixVariable x, int u, int v, double weight) {
        model.objective().add(weight / 4, x, u, u).add(weight / 4, x, v, v).add(-weight / 2, x, u, v);
    }

    /**
     * The smallest spectral norm of G0 + z1 G1 + … + z10 G10, for random P × Q matrices: n = P + Q and m = 11. That is
     * the dual; the problem itself has trace 1 and is orthogonal to G1 to G10.
     */
    public static Problem normMinimisation(int p, int q, long seed) {
        int cells = new Lattice(p, q).vertices;
        Random random = new Random(seed);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(p + q);
        for (int k = 0; k <= NORM_MATRICES; k++) {
            LinearForm form = k == 0 ? model.objective() : model.equalTo(0);
            for (int cell = 0; cell < cells; cell++) {
                form.add(2 * (2 * random.nextDouble() - 1), x, cell / q, p + cell % q);
            }
        }
        Constraint trace = model.equalTo(1);
        for (int v = 0; v < p + q; v++) {
            trace.add(1, x, v, v);
        }
        return model.build();
    }

    /**
     * The theta number of the P × Q lattice, which is ⌈PQ/2⌉: maximise eeᵀ • X with trace 1 and X zero on the edges.
     * To keep eeᵀ out of the pattern it is posed in R, where X = T R Tᵀ and T has the columns e_i − e_(i+1) and last
     * e_n. So X_uv = R_uv − R_(u−1)v − R_u(v−1) + R_(u−1)(v−1), and the objective is R_nn.
     */
    public static Problem latticeClique(int p, int q) {
        Lattice lattice = new Lattice(p, q);
        Problem.Builder model = Problem.maximize();
        MatrixVariable r = model.semidefinite(lattice.vertices);
        model.objective().add(1, r, lattice.vertices - 1, lattice.vertices - 1);
        Constraint trace = model.equalTo(1);
        for (int v = 0; v < lattice.vertices; v++) {
            addTransformed(trace, r, v, v);
        }
        lattice.forEachEdge((u, v) -> addTransformed(model.equalTo(0), r, u, v));
        return model.build();
    }

    private static void addTransformed(Constraint constraint, MatrixVariable r, int u, int v) {
        for (int i = Math.max(0, u - 1); i <= u; i++) {
            for (int j = Math.max(0, v - 1); j <= v; j++) {
                constraint.add((i == u) == (j == v) ? 1 : -1, r, i, j);
            }
        }
    }
}
