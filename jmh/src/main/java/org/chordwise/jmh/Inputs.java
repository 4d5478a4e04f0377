package org.chordwise.jmh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.formats.NumberLines;
import org.chordwise.internal.formats.SdpaReader;
import org.chordwise.internal.plan.Planner;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.relaxations.MaxCut;
import org.chordwise.relaxations.WeightedGraph;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.Sdp;
import org.chordwise.testproblems.Families;
import org.chordwise.testproblems.LowRankFamilies;

/** The problems that the suites run on. */
final class Inputs {
    private Inputs() {}

    static WeightedGraph randomGraph(int vertices, int edges) {
        WeightedGraph.Builder graph = WeightedGraph.builder(vertices);
        Families.randomGraph(vertices, edges, 1, graph::edge);
        return graph.build();
    }

    /** Max-cut on a square lattice, a narrow one or a random graph, the theta number, the least norm, moments, random blocks, rotations, or matrix completion. */
    static Problem named(String name) {
        return switch (name) {
            case "lattice" -> Families.latticeCut(40, 40, 1);
            case "narrow" -> Families.latticeCut(10, 200, 1);
            case "random" -> MaxCut.of(randomGraph(1000, 4000)).problem();
            case "theta" -> Families.randomTheta(150, 1500, 1);
            case "moment" -> Families.momentRelaxation(7, 3, 1);
            case "blocks" -> Families.randomBlocks(150, 600, 1);
            case "rotations" -> LowRankFamilies.rotations(1000, 2000, 1);
            case "completion" -> LowRankFamilies.matrixCompletion(300, 20_000, 1);
            case "norm" -> Families.normMinimisation(10, 490, 1);
            default -> throw new IllegalArgumentException("There is no problem named " + name);
        };
    }

    static byte[] text(Problem problem) throws IOException {
        StringWriter text = new StringWriter();
        SdpaFile.write(problem, text);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The standard form, which a problem shows only to the core, by way of its file. */
    static Sdp standardForm(String name) throws IOException {
        return SdpaReader.read(new NumberLines(new ByteArrayInputStream(text(named(name))), name)).sdp;
    }

    /** The fastest plan of a method on one thread. */
    static SolvePlan plan(String name, Method method) throws IOException {
        Settings settings =
                new Settings(method, Precision.AUTO, Double.NaN, Double.POSITIVE_INFINITY, 1, 1, Double.NaN, 1, null);
        return new Planner(
                        new Presolved(standardForm(name), ray -> false).reduced(),
                        settings,
                        new Analyses(),
                        bytes -> true)
                .chosen();
    }
}
