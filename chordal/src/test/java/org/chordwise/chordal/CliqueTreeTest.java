package org.chordwise.chordal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CliqueTreeTest {
    private static final CliqueCost OVERHEAD_AND_CUBE = (own, separator) -> 500 + Math.pow(own + separator, 3);

    @Property(seed = "1", tries = 300)
    void cliquesAreTheMaximalOnesOfTheEliminationGame(@ForAll long seed, @ForAll Ordering ordering) {
        Graph graph = randomGraph(new Random(seed));
        int[] order = ordering.of(graph);
        boolean[][] filled = eliminate(graph, order);
        EliminationTree elimination = new EliminationTree(graph, order);
        CliqueTree tree = CliqueTree.of(elimination);

        assertCliqueTreeOf(graph, tree);
        for (int u = 0; u < graph.vertices(); u++) {
            for (int v = 0; v < u; v++) {
                assertEquals(filled[u][v], covers(tree, u, v));
            }
        }
        assertEquals(tree.entries() - graph.vertices() - graph.edges(), elimination.fill());
        for (int s = 0; s < tree.cliques(); s++) {
            assertTrue(tree.parent(s) < 0 || tree.separatorSize(s) < tree.size(tree.parent(s)), "maximal");
        }
    }

    @Property(seed = "2", tries = 300)
    void mergingKeepsACliqueTreeAndNeverCostsMore(@ForAll long seed, @ForAll Ordering ordering) {
        Graph graph = randomGraph(new Random(seed));
        CliqueTree tree = CliqueTree.of(new EliminationTree(graph, ordering.of(graph)));
        CliqueTree merged = tree.merged(OVERHEAD_AND_CUBE);
        assertCliqueTreeOf(graph, merged);
        assertTrue(merged.cost(OVERHEAD_AND_CUBE) <= tree.cost(OVERHEAD_AND_CUBE));
    }

    @Property(seed = "3", tries = 200)
    void aChordalGraphGetsNoFill(@ForAll long seed) {
        Graph graph = randomGraph(new Random(seed));
        int n = graph.vertices();
        boolean[][] filled = eliminate(graph, Ordering.AMD.of(graph));
        int[] cells =
                IntStream.range(0, n * n).filter(k -> filled[k / n][k % n]).toArray();
        Graph chordal = Graph.of(
                n,
                Arrays.stream(cells).map(k -> k / n).toArray(),
                Arrays.stream(cells).map(k -> k % n).toArray());

        ChordalAnalysis.Extension extension = new ChordalAnalysis(chordal).cheapest((own, separator) -> 0);
        assertEquals(Ordering.PERFECT, extension.ordering());
        assertEquals(n + chordal.edges(), extension.tree().entries());
    }

    @Test
    void aPathOfAMillionVerticesNeedsNoStack() {
        int n = 1_000_000;
        Graph path = Graph.of(
                n, IntStream.range(0, n - 1).toArray(), IntStream.range(1, n).toArray());
        CliqueTree tree = CliqueTree.of(new EliminationTree(path, Ordering.REVERSE_CUTHILL_MCKEE.of(path)));
        assertEquals(n - 1, tree.cliques());
        int merged =
                new ChordalAnalysis(path).cheapest(OVERHEAD_AND_CUBE).tree().largestClique();
        assertTrue(merged >= 4 && merged <= 10, "500 + (k + 1)³ per k vertices is least at k = 6, not " + merged);
    }

    @Test
    void theLeavesOfAStarMergeWithEachOther() {
        int n = 10_000;
        Graph star = Graph.of(n, new int[n], Permutations.identity(n));
        CliqueTree tree = new ChordalAnalysis(star).cheapest(OVERHEAD_AND_CUBE).tree();
        assertTrue(tree.cliques() < n / 3 && tree.largestClique() < 20);
    }

    @Test
    void aHubDoesNotWidenTheBand() {
        int n = 2000;
        int[] from = IntStream.range(0, 2 * n).map(k -> k % n).toArray();
        int[] to = IntStream.range(0, 2 * n).map(k -> k < n ? (k + 1) % n : n).toArray();
        Graph wheel = Graph.of(n + 1, from, to);
        assertEquals(
                4,
                CliqueTree.of(new EliminationTree(wheel, Ordering.REVERSE_CUTHILL_MCKEE.of(wheel)))
                        .largestClique());
    }

    private static void assertCliqueTreeOf(Graph graph, CliqueTree tree) {
        for (int u = 0; u < graph.vertices(); u++) {
            assertEquals(u, tree.vertexAt(tree.placeOf(u)));
            for (int v = 0; v < u; v++) {
                assertTrue(!graph.adjacent(u, v) || covers(tree, u, v));
            }
        }
        for (int s = 0; s < tree.cliques(); s++) {
            for (int k = 0; k < tree.separatorSize(s); k++) {
                assertTrue(tree.place(s, tree.ownSize(s) + k - 1) < tree.separator(s, k));
                assertTrue(tree.indexIn(tree.parent(s), tree.separator(s, k)) >= 0, "running intersection");
            }
            for (int between = s + 1; between < tree.parent(s); between++) {
                assertTrue(tree.parent(between) > s && tree.parent(between) <= tree.parent(s), "postorder");
            }
        }
    }

    private static boolean covers(CliqueTree tree, int u, int v) {
        int low = Math.min(tree.placeOf(u), tree.placeOf(v));
        return tree.indexIn(tree.ownerOf(low), Math.max(tree.placeOf(u), tree.placeOf(v))) >= 0;
    }

    private static boolean[][] eliminate(Graph graph, int[] order) {
        int n = graph.vertices();
        boolean[][] joined = new boolean[n][n];
        for (int k = 0; k < n * n; k++) {
            joined[k / n][k % n] = graph.adjacent(k / n, k % n);
        }
        for (int k = 0; k < n; k++) {
            for (int i = k + 1; i < n; i++) {
                for (int j = k + 1; j < n; j++) {
                    joined[order[i]][order[j]] |= i != j && joined[order[k]][order[i]] && joined[order[k]][order[j]];
                }
            }
        }
        return joined;
    }

    private static Graph randomGraph(Random random) {
        int n = 1 + random.nextInt(50);
        int edges = random.nextInt(3 * n);
        return Graph.of(
                n, random.ints(edges, 0, n).toArray(), random.ints(edges, 0, n).toArray());
    }

    /** A path of groups of three rows is a band, whose tree would be a chain if its root were at one end. */
    @Test
    void aChainOfGroupsIsRootedInItsMiddleWithoutFill() {
        int groups = 41;
        Graph path = Graph.of(
                groups,
                IntStream.range(1, groups).toArray(),
                IntStream.range(0, groups - 1).toArray());
        int[] start = IntStream.rangeClosed(0, groups).map(g -> 3 * g).toArray();
        CliqueTree tree = GroupedAnalysis.of(
                path, start, Permutations.identity(3 * groups), (own, separator) -> own * (own + 1.0 + 2 * separator));
        assertEquals(6L * groups + 9L * (groups - 1), tree.entries());
        int root = tree.cliques() - 1;
        assertEquals(
                2, IntStream.range(0, root).filter(s -> tree.parent(s) == root).count());
        assertEquals(3 * groups / 2.0, tree.vertexAt(tree.first(root)), 6);
    }
}
