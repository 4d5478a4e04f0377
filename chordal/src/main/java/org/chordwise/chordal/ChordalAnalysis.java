package org.chordwise.chordal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The orderings of one graph that are worth pricing, each with the maximal cliques of its extension. */
public final class ChordalAnalysis {
    /** Merging does not make up for this many times the operations of the best ordering. */
    private static final double HOPELESS = 8;

    /** An ordering and the clique tree that it leads to. */
    public record Extension(Ordering ordering, CliqueTree tree) {}

    private final List<Extension> candidates = new ArrayList<>();

    /** A chordal graph gets its perfect ordering alone; any other gets METIS, AMD and reverse Cuthill–McKee. */
    public ChordalAnalysis(Graph graph) {
        EliminationTree perfect = new EliminationTree(graph, Ordering.PERFECT.of(graph));
        if (perfect.fill() == 0) {
            candidates.add(new Extension(Ordering.PERFECT, CliqueTree.of(perfect)));
            return;
        }
        List<Ordering> orderings = List.of(Ordering.METIS, Ordering.AMD, Ordering.REVERSE_CUTHILL_MCKEE);
        List<EliminationTree> trees = new ArrayList<>();
        double fewestFlops = Double.POSITIVE_INFINITY;
        for (Ordering ordering : orderings) {
            EliminationTree tree = new EliminationTree(graph, ordering.of(graph));
            trees.add(tree);
            fewestFlops = Math.min(fewestFlops, tree.flops());
        }
        for (int k = 0; k < trees.size(); k++) {
            if (trees.get(k).flops() <= HOPELESS * fewestFlops) {
                candidates.add(new Extension(orderings.get(k), CliqueTree.of(trees.get(k))));
            }
        }
    }

    /** The candidate that costs least once its cliques are merged by the same cost. */
    public Extension cheapest(CliqueCost cost) {
        Extension best = null;
        for (Extension candidate : candidates) {
            CliqueTree merged = candidate.tree().merged(cost);
            if (best == null || merged.cost(cost) < best.tree().cost(cost)) {
                best = new Extension(candidate.ordering(), merged);
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The maximal cliques of the candidate with the fewest edges. */
    public CliqueTree leastFill() {
        return candidates.stream()
                .map(Extension::tree)
                .min(Comparator.comparingLong(CliqueTree::entries))
                .orElseThrow();
    }
}
