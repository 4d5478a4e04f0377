package org.chordwise.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.chordal.Graph;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.dense.DenseGram;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.model.SecondOrderCones;

/** The Schur rows, grouped by the coupled sets that they are in. B is full on each such set, and zero elsewhere. */
final class RowGroups {
    final Sorting.Buckets grouped;

    private final List<int[]> groupsOfSet = new ArrayList<>();

    /** The constraints of each block whose share of B is full. */
    static List<int[]> ofMatrices(Sdp sdp, List<BlockPlan> plans) {
        return IntStream.range(0, plans.size())
                .filter(b -> plans.get(b).isMatrix() || isDenseCones(sdp.blocks.get(b)))
                .mapToObj(b -> sdp.blocks.get(b).constraints)
                .toList();
    }

    static boolean isDenseCones(BlockData block) {
        return block.cone instanceof SecondOrderCones
                && DenseGram.suits(block.entries.size() - block.size(BlockData.OBJECTIVE), block.parts(), block.order);
    }

    /**
     * The constraints of each scalar variable and each second-order cone that may be in more than one. A cone in more than so many
     * has the sets of its variables too, and its own twice: it is two terms of rank one beside them.
     */
    static List<int[]> ofScalars(Sdp sdp, List<BlockPlan> plans, int longest) {
        List<int[]> sets = new ArrayList<>();
        for (int b = 0; b < plans.size(); b++) {
            BlockData block = sdp.blocks.get(b);
            if (plans.get(b).isMatrix() || isDenseCones(block)) {
                continue;
            }
            int[] matrixOf = new int[block.entries.size()];
            block.forEach((matrix, e) -> matrixOf[e] = matrix);
            Sorting.Buckets byVariable = new Sorting.Buckets(block.entries.row, block.order);
            if (block.cone instanceof SecondOrderCones cones) {
                for (int c = 0; c < cones.count(); c++) {
                    int[] ofCone =
                            Sorting.distinct(constraintsOf(byVariable, cones.first(c), cones.first(c + 1), matrixOf));
                    sets.add(ofCone);
                    if (ofCone.length > longest) {
                        sets.add(ofCone);
                        addVariables(byVariable, cones.first(c), cones.first(c + 1), matrixOf, sets);
                    }
                }
            } else {
                addVariables(byVariable, 0, block.order, matrixOf, sets);
            }
        }
        return sets;
    }

    private static void addVariables(Sorting.Buckets byVariable, int from, int to, int[] matrixOf, List<int[]> sets) {
        for (int v = from; v < to; v++) {
            if (byVariable.size(v) > 1) {
                sets.add(constraintsOf(byVariable, v, v + 1, matrixOf));
            }
        }
    }

    /** Those of a range of variables, with repeats. */
    private static int[] constraintsOf(Sorting.Buckets byVariable, int from, int to, int[] matrixOf) {
        IntList constraints = new IntList();
        for (int at = byVariable.start[from]; at < byVariable.start[to]; at++) {
            if (matrixOf[byVariable.items[at]] != BlockData.OBJECTIVE) {
                constraints.add(matrixOf[byVariable.items[at]]);
            }
        }
        return constraints.toArray();
    }

    RowGroups(List<int[]> sets, int rows) {
        // Each set splits every class that it meets: its own rows move to a new class.
        int[] classOf = new int[rows];
        int classes = 1;
        int[] movedTo = new int[1 + sets.stream().mapToInt(set -> set.length).sum()];
        for (int[] set : sets) {
            int firstNew = classes;
            for (int row : set) {
                if (movedTo[classOf[row]] < firstNew) {
                    movedTo[classOf[row]] = classes++;
                }
                classOf[row] = movedTo[classOf[row]];
            }
        }
        int[] number = new int[classes];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            // Rows in no set meet nothing, not even each other.
            if (classOf[row] == 0 || number[classOf[row]] == 0) {
                number[classOf[row]] = ++count;
            }
            classOf[row] = number[classOf[row]] - 1;
        }
        grouped = new Sorting.Buckets(classOf, count);
        for (int[] set : sets) {
            int[] groups = new int[set.length];
            Arrays.setAll(groups, k -> classOf[set[k]]);
            groupsOfSet.add(Sorting.distinct(groups));
        }
    }

    /** The pairs of groups that share a set, with repeats. */
    double edges() {
        return groupsOfSet.stream()
                .mapToDouble(groups -> groups.length * (groups.length - 1.0) / 2)
                .sum();
    }

    Graph graph() {
        int[] from = new int[(int) edges()];
        int[] to = new int[from.length];
        int edge = 0;
        for (int[] groups : groupsOfSet) {
            for (int i = 0; i < groups.length; i++) {
                for (int j = 0; j < i; j++, edge++) {
                    from[edge] = groups[i];
                    to[edge] = groups[j];
                }
            }
        }
        return Graph.of(grouped.start.length - 1, from, to);
    }
}
