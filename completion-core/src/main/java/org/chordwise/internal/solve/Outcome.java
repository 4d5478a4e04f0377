package org.chordwise.internal.solve;

import java.util.List;
import java.util.Map;
import org.chordwise.MemberReport;
import org.chordwise.Status;
import org.chordwise.internal.plan.Analyses;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;

/**
 * What a solve found, in the standard form of the user's problem.
 *
 * @param bound the proved bound, or NaN
 */
public record Outcome(
        Status status,
        Point point,
        Measures measures,
        Measures.Scales scales,
        double bound,
        int iterations,
        String method,
        double seconds,
        Map<String, Double> phases,
        List<MemberReport> members,
        Analyses analyses) {}
