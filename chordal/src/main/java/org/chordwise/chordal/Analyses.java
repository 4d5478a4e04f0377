package org.chordwise.chordal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The analyses that have been made, by graph. A successor takes over those that it is asked for again. */
public final class Analyses {
    private final Map<Graph, ChordalAnalysis> earlier;
    private final Map<Graph, ChordalAnalysis> used = new ConcurrentHashMap<>();

    public Analyses() {
        earlier = Map.of();
    }

    public Analyses(Analyses earlier) {
        this.earlier = earlier.used;
    }

    /** The analysis with every ordering, for a method that factors a matrix again and again. */
    public ChordalAnalysis thorough(Graph graph) {
        return of(graph, true);
    }

    /** Any analysis, for a few factorisations. */
    public ChordalAnalysis any(Graph graph) {
        return of(graph, false);
    }

    private ChordalAnalysis of(Graph graph, boolean thorough) {

        ChordalAnalysis analysis = used.getOrDefault(graph, earlier.get(graph));
        if (analysis == null || (thorough && !analysis.isThorough())) {
            analysis = thorough ? new ChordalAnalysis(graph) : ChordalAnalysis.quick(graph);
        }
        used.put(graph, analysis);
        return analysis;
    }
}
