package org.chordwise.spi.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.IntervalMatrix;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;

/**
 * A vector that is made of second-order cones, one after another. Each has a head and a tail t. A plain cone has the head x0, with
 * x0 ≥ ‖t‖. A rotated one has the heads x0, x1 ≥ 0, with 2 x0 x1 ≥ ‖t‖². Both are their own duals.
 *
 * <p>Thousands of cones share one block, since a block for each would cost far more than their arithmetic.
 */
public final class SecondOrderCones extends Cone {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** Where each cone starts, and where the last ends. */
    private final int[] first;

    /** The first vertex after each cone's heads. */
    private final int[] tail;

    /** Takes sizes of at least 1, and at least 2 for a rotated cone, whose sum is an int. */
    public SecondOrderCones(int[] sizes, BitSet rotated) {
        super(Kind.SECOND_ORDER);
        tail = new int[sizes.length];
        first = new int[sizes.length + 1];
        for (int c = 0; c < sizes.length; c++) {
            first[c + 1] = Math.addExact(first[c], sizes[c]);
            tail[c] = first[c] + (rotated.get(c) ? 2 : 1);
        }
    }

    /** The cones of several blocks, in their order. */
    public static SecondOrderCones joined(List<SecondOrderCones> blocks) {
        IntList sizes = new IntList();
        BitSet rotated = new BitSet();
        for (SecondOrderCones block : blocks) {
            for (int c = 0; c < block.count(); c++) {
                rotated.set(sizes.size(), block.isRotated(c));
                sizes.add(block.size(c));
            }
        }
        return new SecondOrderCones(sizes.toArray(), rotated);
    }

    public int count() {
        return first.length - 1;
    }

    /** The first vertex of a cone. That of {@link #count} is the number of vertices. */
    public int first(int cone) {
        return first[cone];
    }

    public int size(int cone) {
        return first[cone + 1] - first[cone];
    }

    public boolean isRotated(int cone) {
        return tail[cone] - first[cone] == 2;
    }

    /** The first vertex after a cone's heads. */
    public int tail(int cone) {
        return tail[cone];
    }

    public int coneOf(int vertex) {
        int found = Arrays.binarySearch(first, vertex);
        return found >= 0 ? found : -found - 2;
    }

    /** Each head's entry of the identity, which has length 1 in every cone. */
    public double identityOfHeads(int cone) {
        return isRotated(cone) ? ROOT_HALF : 1;
    }

    @Override
    public int degree(int order) {
        return count();
    }

    @Override
    public double identity(int row, int column) {
        int cone = coneOf(row);
        return row == column && row < tail(cone) ? identityOfHeads(cone) : 0;
    }

    @Override
    public int scaledLike(int vertex) {
        return first[coneOf(vertex)];
    }

    /** The longest tail that a cone's heads allow, if they are not negative. */
    private double reach(int cone, double[] x) {
        int at = first[cone];
        return isRotated(cone) ? Math.sqrt(2 * x[at]) * Math.sqrt(x[at + 1]) : x[at];
    }

    @Override
    public void spreadSizes(double[] magnitudes) {
        for (int c = 0; c < count(); c++) {
            double reach = reach(c, magnitudes);
            for (int v = tail(c); v < first[c + 1]; v++) {
                magnitudes[v] = Math.max(magnitudes[v], reach);
            }
        }
    }

    /** A cone that is mentioned keeps its heads. */
    @Override
    public int[] needed(int[] mentioned) {
        IntList needed = new IntList();
        int next = 0;
        int cone = 0;
        for (int vertex : mentioned) {
            while (first[cone + 1] <= vertex) {
                cone++;
            }
            for (int head = Math.max(next, first[cone]); head < tail(cone); head++) {
                needed.add(head);
            }
            if (vertex >= tail(cone)) {
                needed.add(vertex);
            }
            next = tail(cone);
        }
        return needed.toArray();
    }

    @Override
    public SecondOrderCones restrictedTo(int[] needed) {
        IntList sizes = new IntList();
        BitSet keptRotated = new BitSet();
        for (int from = 0, to = 0; from < needed.length; from = to) {
            int cone = coneOf(needed[from]);
            while (to < needed.length && needed[to] < first[cone + 1]) {
                to++;
            }
            keptRotated.set(sizes.size(), isRotated(cone));
            sizes.add(to - from);
        }
        return new SecondOrderCones(sizes.toArray(), keptRotated);
    }

    @Override
    public SymmetricMatrix project(Lookup point, int order, Arena scratch) {
        double[] x = new double[order];
        Arrays.setAll(x, v -> point.get(v, v));
        project(x);
        return new DiagonalMatrix(x);
    }

    /** Moves a vector to the nearest point of the cones. */
    public void project(double[] x) {
        for (int c = 0; c < count(); c++) {
            int at = first[c];
            double height = isRotated(c) ? ROOT_HALF * (x[at] + x[at + 1]) : x[at];
            double squared = isRotated(c) ? (x[at] - x[at + 1]) * (x[at] - x[at + 1]) / 2 : 0;
            for (int v = tail(c); v < first[c + 1]; v++) {
                squared += x[v] * x[v];
            }
            double width = Math.sqrt(squared);
            if (width > height) {
                // With the identity e, x = height · e + across. The nearest point has one height and width, their mean.
                double mean = Math.max(0, (height + width) / 2);
                double shrink = mean == 0 ? 0 : mean / width;
                for (int v = at; v < first[c + 1]; v++) {
                    x[v] = shrink * x[v] + (v < tail(c) ? (mean - shrink * height) * identityOfHeads(c) : 0);
                }
            }
        }
    }

    @Override
    public Evidence examineDual(IntervalMatrix y) {
        return surelyHold(y.diagonal, y.diagonalRadius) ? Evidence.PROVED : Evidence.NONE;
    }

    /** Whether every vector within the radii of x is in the cones, in exact arithmetic. */
    public boolean surelyHold(double[] x, double[] radius) {
        double[] least = new double[x.length];
        for (int c = 0; c < count(); c++) {
            for (int v = first[c]; v < tail(c); v++) {
                least[v] = x[v] - radius[v];
                if (!(least[v] >= 0 && Double.isFinite(least[v]))) {
                    return false;
                }
            }
            // Dividing by the reach keeps the squares from overflow. What underflows is far below the allowance for
            // rounding.
            double reach = reach(c, least);
            double squared = 0;
            for (int v = tail(c); v < first[c + 1]; v++) {
                double most = Math.abs(x[v]) + radius[v];
                squared += most == 0 ? 0 : most / reach * (most / reach);
            }
            boolean isNormal = reach >= Double.MIN_NORMAL && Double.isFinite(reach);
            if (squared != 0 && !(isNormal && squared * (1 + Rounding.gamma(size(c) + 20.0)) <= 1)) {
                return false;
            }
        }
        return true;
    }
}
