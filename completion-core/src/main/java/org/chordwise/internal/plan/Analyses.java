package org.chordwise.internal.plan;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.Graph;
import org.chordwise.spi.model.BlockData;

/** The orderings that one solve has made, by pattern. A later solve that starts from it takes over those that fit. */
public final class Analyses {
    private final Map<Graph, ChordalAnalysis> earlier;
    private final Map<Graph, ChordalAnalysis> used = new ConcurrentHashMap<>();

    public Analyses() {
        earlier = Map.of();
    }

    public Analyses(Analyses earlier) {
        this.earlier = earlier.used;
    }

    /** The analysis with every ordering, for a method that factors the block again and again. */
    public ChordalAnalysis thorough(BlockData block) {
        return of(block, true);
    }

    /** Any analysis, for a few factorisations. */
    public ChordalAnalysis any(BlockData block) {
        return of(block, false);
    }

    private ChordalAnalysis of(BlockData block, boolean thorough) {
        Graph graph = block.pattern();
        ChordalAnalysis analysis = used.getOrDefault(graph, earlier.get(graph));
        if (analysis == null || (thorough && !analysis.isThorough())) {
            analysis = thorough ? new ChordalAnalysis(graph) : ChordalAnalysis.quick(graph);
        }
        used.put(graph, analysis);
        return analysis;
    }
}
