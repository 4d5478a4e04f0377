package org.chordwise.testproblems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.Constraint;
import org.chordwise.MatrixVariable;
import org.chordwise.Problem;
import org.chordwise.Status;

/** Random problems on a given pattern, with an interior on both sides unless they are made infeasible. */
final class RandomSdp {
    /** Which earlier vertices a vertex is joined to. */
    enum Shape {
        CHORDAL,
        BAND,
        ARROW,
        TREE
    }

    private RandomSdp() {}

    static Problem of(long seed, Shape shape, Status expected) {
        Random random = new Random(seed);
        int n = 70 + random.nextInt(80);
        List<Integer> names = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(names, random);
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(n);
        Constraint spanning = model.atMost(1);
        List<List<Integer>> earlier = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            earlier.add(neighbours(v, shape, earlier, random));
            int name = names.get(v);
            if (expected == Status.DUAL_INFEASIBLE && v == n / 2) {
                model.objective().add(1, x, name, name);
            } else {
                model.equalTo(1 + random.nextDouble()).add(1, x, name, name);
            }
            for (int u : earlier.get(v)) {
                model.objective().add(random.nextGaussian(), x, name, names.get(u));
                spanning.add(random.nextGaussian(), x, name, names.get(u));
                if (random.nextInt(4) == 0) {
                    model.equalTo(0).add(1, x, name, names.get(u));
                }
            }
        }
        if (expected == Status.PRIMAL_INFEASIBLE) {
            model.atLeast(3).add(1, x, names.get(n - 1), names.get(n - 2));
        }
        return model.build();
    }

    private static List<Integer> neighbours(int v, Shape shape, List<List<Integer>> earlier, Random random) {
        if (v == 0) {
            return List.of();
        }
        int parent = random.nextInt(v);
        return switch (shape) {
            case BAND -> IntStream.range(Math.max(0, v - 4), v).boxed().toList();
            case ARROW -> IntStream.range(0, Math.min(v, 3)).boxed().toList();
            case TREE -> List.of(parent);
            case CHORDAL ->
                Stream.concat(Stream.of(parent), earlier.get(parent).stream().filter(u -> random.nextInt(4) > 0))
                        .toList();
        };
    }
}
