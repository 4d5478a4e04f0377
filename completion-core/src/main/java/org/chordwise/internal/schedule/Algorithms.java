package org.chordwise.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.chordwise.internal.interior.InteriorPointAlgorithm;
import org.chordwise.spi.algorithm.Algorithm;

/** The algorithms that a schedule can draw on: the interior-point method, and those that are registered as services. */
final class Algorithms {
    /** Finding a service reads every jar, which would outlast a small solve, so it is done once. */
    static final List<Algorithm> ALL = find();

    private Algorithms() {}

    /** By name, so that the order of the class path decides nothing. */
    private static List<Algorithm> find() {
        Map<String, Algorithm> registered = new TreeMap<>();
        for (Algorithm algorithm : ServiceLoader.load(Algorithm.class, Algorithm.class.getClassLoader())) {
            registered.put(algorithm.name(), algorithm);
        }
        List<Algorithm> all = new ArrayList<>(List.of(new InteriorPointAlgorithm()));
        all.addAll(registered.values());
        return List.copyOf(all);
    }
}
