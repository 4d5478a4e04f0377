package org.chordwise.internal.solve;

import java.util.List;
import java.util.Map;
import org.chordwise.MemberReport;
import org.chordwise.Status;
import org.chordwise.internal.model.Measures;
import org.chordwise.internal.model.Point;

/** What a solve found, in the standard form of the user's problem. */
public record Outcome(
        Status status,
        Point point,
        Measures measures,
        Measures.Scales scales,
        int iterations,
        String method,
        double seconds,
        Map<String, Double> phases,
        List<MemberReport> members) {}
